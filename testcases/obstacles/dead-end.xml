<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>dead-end</name>
    <description>
      The straight way to the goal leads into a U-shaped trap. Only a planned route gets round it.
    </description>
    <worldBounds>
      <xmin>-14</xmin><xmax>14</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-14</zmin><zmax>14</zmax>
    </worldBounds>
  </header>
  <polygonObstacle isClosed="true">
    <vertex><x>-3</x><y>0</y><z>-5</z></vertex>
    <vertex><x>4</x><y>0</y><z>-5</z></vertex>
    <vertex><x>4</x><y>0</y><z>5</z></vertex>
    <vertex><x>-3</x><y>0</y><z>5</z></vertex>
    <vertex><x>-3</x><y>0</y><z>4</z></vertex>
    <vertex><x>3</x><y>0</y><z>4</z></vertex>
    <vertex><x>3</x><y>0</y><z>-4</z></vertex>
    <vertex><x>-3</x><y>0</y><z>-4</z></vertex>
  </polygonObstacle>
  <agent>
    <initialConditions>
      <position><x>-8</x><y>0</y><z>0.5</z></position>
      <direction><x>1</x><y>0</y><z>-0.029</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9</x><y>0</y><z>0</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
