<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>lone-walker</name>
    <description>
      One agent walks 20 m across empty ground. Whatever it loses here, it loses to its own
      steering.
    </description>
    <worldBounds>
      <xmin>-14</xmin><xmax>14</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-14</zmin><zmax>14</zmax>
    </worldBounds>
  </header>
  <agent>
    <initialConditions>
      <position><x>-8</x><y>0</y><z>-6</z></position>
      <direction><x>0.8</x><y>0</y><z>0.6</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8</x><y>0</y><z>6</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
