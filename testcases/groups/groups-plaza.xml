<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>groups-plaza</name>
    <description>
      100 groups of two to five cross a plaza 50 m square, each to a spot of its own, round a
      fountain, four kiosks and four trees.
    </description>
    <worldBounds>
      <xmin>-25</xmin><xmax>25</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-25</zmin><zmax>25</zmax>
    </worldBounds>
  </header>
  <circleObstacle>
    <position><x>0</x><y>0</y><z>0</z></position> <radius>3</radius> <height>1</height>
  </circleObstacle>
  <obstacle>
    <xmin>-16</xmin><xmax>-11</xmax> <ymin>0</ymin><ymax>3</ymax> <zmin>-15</zmin><zmax>-12</zmax>
  </obstacle>
  <obstacle>
    <xmin>12</xmin><xmax>15</xmax> <ymin>0</ymin><ymax>3</ymax> <zmin>-16</zmin><zmax>-11</zmax>
  </obstacle>
  <obstacle>
    <xmin>11</xmin><xmax>16</xmax> <ymin>0</ymin><ymax>3</ymax> <zmin>12</zmin><zmax>15</zmax>
  </obstacle>
  <obstacle>
    <xmin>-15</xmin><xmax>-12</xmax> <ymin>0</ymin><ymax>3</ymax> <zmin>11</zmin><zmax>16</zmax>
  </obstacle>
  <circleObstacle>
    <position><x>-13</x><y>0</y><z>0</z></position> <radius>0.6</radius> <height>4</height>
  </circleObstacle>
  <circleObstacle>
    <position><x>13</x><y>0</y><z>0</z></position> <radius>0.6</radius> <height>4</height>
  </circleObstacle>
  <circleObstacle>
    <position><x>0</x><y>0</y><z>-13</z></position> <radius>0.6</radius> <height>4</height>
  </circleObstacle>
  <circleObstacle>
    <position><x>0</x><y>0</y><z>13</z></position> <radius>0.6</radius> <height>4</height>
  </circleObstacle>
  <groupRegion>
    <numGroups>100</numGroups> <minSize>2</minSize> <maxSize>5</maxSize>
    <regionBounds>
      <xmin>-25</xmin><xmax>25</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-25</zmin><zmax>25</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.3</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><random>true</random></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </groupRegion>
</SteerBenchTestCase>
