<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>emitters</name>
    <description>
      Three emitters send agents over a junction, each starting another when its last has arrived.
      The run lasts until its time limit. Shows agentEmitter.
    </description>
    <worldBounds>
      <xmin>-13</xmin><xmax>13</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-13</zmin><zmax>13</zmax>
    </worldBounds>
  </header>
  <agentEmitter>
    <initialConditions>
      <position><x>-10</x><y>0</y><z>0</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10</x><y>0</y><z>0</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agentEmitter>
  <agentEmitter>
    <initialConditions>
      <position><x>0</x><y>0</y><z>-10</z></position>
      <direction><x>0</x><y>0</y><z>1</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>0</x><y>0</y><z>10</z></targetLocation>
        <desiredSpeed>1.1</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agentEmitter>
  <agentEmitter>
    <initialConditions>
      <position><x>8</x><y>0</y><z>7</z></position>
      <direction><x>-0.753</x><y>0</y><z>-0.659</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8</x><y>0</y><z>-7</z></targetLocation>
        <desiredSpeed>1.5</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agentEmitter>
</SteerBenchTestCase>
