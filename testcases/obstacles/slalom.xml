<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>slalom</name>
    <description>
      Three agents weave along a corridor past four slanted baffles.
    </description>
    <worldBounds>
      <xmin>-19</xmin><xmax>19</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-5</zmin><zmax>5</zmax>
    </worldBounds>
  </header>
  <obstacle>
    <xmin>-19</xmin><xmax>19</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>4</zmin><zmax>5</zmax>
  </obstacle>
  <obstacle>
    <xmin>-19</xmin><xmax>19</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-5</zmin><zmax>-4</zmax>
  </obstacle>
  <orientedBoxObstacle>
    <position><x>-9</x><y>0</y><z>1.9</z></position>
    <size><x>0.5</x><y>2</y><z>5.2</z></size> <thetaY>20</thetaY>
  </orientedBoxObstacle>
  <orientedBoxObstacle>
    <position><x>-3</x><y>0</y><z>-1.9</z></position>
    <size><x>0.5</x><y>2</y><z>5.2</z></size> <thetaY>-20</thetaY>
  </orientedBoxObstacle>
  <orientedBoxObstacle>
    <position><x>3</x><y>0</y><z>1.9</z></position>
    <size><x>0.5</x><y>2</y><z>5.2</z></size> <thetaY>20</thetaY>
  </orientedBoxObstacle>
  <orientedBoxObstacle>
    <position><x>9</x><y>0</y><z>-1.9</z></position>
    <size><x>0.5</x><y>2</y><z>5.2</z></size> <thetaY>-20</thetaY>
  </orientedBoxObstacle>
  <agent>
    <initialConditions>
      <position><x>-16</x><y>0</y><z>-2</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16</x><y>0</y><z>-2</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-16</x><y>0</y><z>0</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16</x><y>0</y><z>0</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-16</x><y>0</y><z>2</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16</x><y>0</y><z>2</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
