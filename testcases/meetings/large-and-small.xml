<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>large-and-small</name>
    <description>
      A slow agent 3 m wide meets a quick one 0.5 m wide. Each must allow for the true size of the
      other.
    </description>
    <worldBounds>
      <xmin>-15</xmin><xmax>15</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-15</zmin><zmax>15</zmax>
    </worldBounds>
  </header>
  <agent>
    <initialConditions>
      <position><x>-8</x><y>0</y><z>0</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>1.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12</x><y>0</y><z>0</z></targetLocation>
        <desiredSpeed>0.9</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>10</x><y>0</y><z>0.3</z></position>
      <direction><x>-1</x><y>0</y><z>0</z></direction>
      <radius>0.25</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-11</x><y>0</y><z>0.3</z></targetLocation>
        <desiredSpeed>1.6</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
