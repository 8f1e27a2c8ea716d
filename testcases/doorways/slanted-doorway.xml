<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>slanted-doorway</name>
    <description>
      Three agents find an off-centre door in a wall that cuts across the room at a slant.
    </description>
    <worldBounds>
      <xmin>-12</xmin><xmax>12</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-8</zmin><zmax>8</zmax>
    </worldBounds>
  </header>
  <obstacle>
    <xmin>-11.5</xmin><xmax>11.5</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-7.5</zmin><zmax>-7</zmax>
  </obstacle>
  <obstacle>
    <xmin>-11.5</xmin><xmax>11.5</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>7</zmin><zmax>7.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>-11.5</xmin><xmax>-11</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-7</zmin><zmax>7</zmax>
  </obstacle>
  <obstacle>
    <xmin>11</xmin><xmax>11.5</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-7</zmin><zmax>7</zmax>
  </obstacle>
  <orientedWallObstacle>
    <position><x>0</x><y>0</y><z>0</z></position>
    <size><x>16.6</x><y>2</y><z>0.4</z></size> <thetaY>60</thetaY>
    <doorway><value>3</value><doorRadius>1</doorRadius></doorway>
  </orientedWallObstacle>
  <agent>
    <initialConditions>
      <position><x>-8</x><y>0</y><z>-3</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9</x><y>0</y><z>-3</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-8</x><y>0</y><z>0</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9</x><y>0</y><z>0</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-8</x><y>0</y><z>3</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9</x><y>0</y><z>3</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
