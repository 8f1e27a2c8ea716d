<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>chase</name>
    <description>
      A quick agent catches a slow one that runs from it. Shows seekDynamicTarget and
      fleeDynamicTarget.
    </description>
    <worldBounds>
      <xmin>-25</xmin><xmax>25</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-25</zmin><zmax>25</zmax>
    </worldBounds>
  </header>
  <agent>
    <name>hunter</name>
    <initialConditions>
      <position><x>-12</x><y>0</y><z>-3</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekDynamicTarget>
        <targetName>quarry</targetName>
        <desiredSpeed>1.8</desiredSpeed> <timeDuration>60</timeDuration>
      </seekDynamicTarget>
    </goalSequence>
  </agent>
  <agent>
    <name>quarry</name>
    <initialConditions>
      <position><x>-3</x><y>0</y><z>0</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <fleeDynamicTarget>
        <targetName>hunter</targetName>
        <desiredSpeed>0.8</desiredSpeed> <timeDuration>20</timeDuration>
      </fleeDynamicTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
