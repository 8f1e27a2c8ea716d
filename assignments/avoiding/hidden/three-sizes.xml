<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>three-sizes</name>
    <description>Three agents of different sizes and speeds reach one spot together.</description>
    <worldBounds>
      <xmin>-14</xmin><xmax>14</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-14</zmin><zmax>14</zmax>
    </worldBounds>
  </header>
  <agent>
    <initialConditions>
      <position><x>-9</x><y>0</y><z>0</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.4</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9</x><y>0</y><z>0</z></targetLocation>
        <desiredSpeed>1.5</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3</x><y>0</y><z>5.2</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.8</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3</x><y>0</y><z>-5.2</z></targetLocation>
        <desiredSpeed>1.0</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.9</x><y>0</y><z>-6.75</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.9</x><y>0</y><z>6.75</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
