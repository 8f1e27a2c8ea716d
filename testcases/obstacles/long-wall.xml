<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>long-wall</name>
    <description>
      A wall 18 m long hides the goal. The way round one end is much shorter than round the other.
    </description>
    <worldBounds>
      <xmin>-16</xmin><xmax>16</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-16</zmin><zmax>16</zmax>
    </worldBounds>
  </header>
  <obstacle>
    <xmin>-0.25</xmin><xmax>0.25</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-12</zmin><zmax>6</zmax>
  </obstacle>
  <agent>
    <initialConditions>
      <position><x>-5</x><y>0</y><z>0</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>5</x><y>0</y><z>0</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
