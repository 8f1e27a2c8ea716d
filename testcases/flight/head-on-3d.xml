<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>head-on-3d</name>
    <description>
      Two fliers swap places along x. They could pass on any side, so the way in which they swerve
      shows the separation plane.
    </description>
    <dimensions>3</dimensions>
    <worldBounds>
      <xmin>-12</xmin><xmax>12</xmax> <ymin>0</ymin><ymax>20</ymax> <zmin>-12</zmin><zmax>12</zmax>
    </worldBounds>
  </header>
  <agent>
    <initialConditions>
      <position><x>-8</x><y>10</y><z>0</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8</x><y>10</y><z>0</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8</x><y>10</y><z>0</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8</x><y>10</y><z>0</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
