<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>spiral</name>
    <description>
      An agent leaves the middle of a square spiral whose wall has no thickness. For much of the
      way it walks away from its goal.
    </description>
    <worldBounds>
      <xmin>-14</xmin><xmax>14</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-14</zmin><zmax>14</zmax>
    </worldBounds>
  </header>
  <polygonObstacle isClosed="false">
    <vertex><x>1.5</x><y>0</y><z>-1.5</z></vertex>
    <vertex><x>-1.5</x><y>0</y><z>-1.5</z></vertex>
    <vertex><x>-1.5</x><y>0</y><z>1.5</z></vertex>
    <vertex><x>4.5</x><y>0</y><z>1.5</z></vertex>
    <vertex><x>4.5</x><y>0</y><z>-4.5</z></vertex>
    <vertex><x>-4.5</x><y>0</y><z>-4.5</z></vertex>
    <vertex><x>-4.5</x><y>0</y><z>4.5</z></vertex>
    <vertex><x>7.5</x><y>0</y><z>4.5</z></vertex>
    <vertex><x>7.5</x><y>0</y><z>-7.5</z></vertex>
    <vertex><x>-7.5</x><y>0</y><z>-7.5</z></vertex>
    <vertex><x>-7.5</x><y>0</y><z>7.5</z></vertex>
  </polygonObstacle>
  <agent>
    <initialConditions>
      <position><x>0</x><y>0</y><z>0</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>11</x><y>0</y><z>0</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
