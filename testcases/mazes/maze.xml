<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>maze</name>
    <description>
      One agent crosses a maze of 8 by 8 cells from corner to corner. There is only one way
      through.
    </description>
    <worldBounds>
      <xmin>-13</xmin><xmax>13</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-13</zmin><zmax>13</zmax>
    </worldBounds>
  </header>
  <obstacle>
    <xmin>-12.5</xmin><xmax>12.5</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-12.5</zmin><zmax>-12</zmax>
  </obstacle>
  <obstacle>
    <xmin>-12.5</xmin><xmax>12.5</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>12</zmin><zmax>12.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>-12.5</xmin><xmax>-12</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-12</zmin><zmax>12</zmax>
  </obstacle>
  <obstacle>
    <xmin>12</xmin><xmax>12.5</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-12</zmin><zmax>12</zmax>
  </obstacle>
  <obstacle>
    <xmin>-9.2</xmin><xmax>-8.8</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-12.2</zmin><zmax>-2.8</zmax>
  </obstacle>
  <obstacle>
    <xmin>-9.2</xmin><xmax>-8.8</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>2.8</zmin><zmax>9.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>-9.2</xmin><xmax>-5.8</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-9.2</zmin><zmax>-8.8</zmax>
  </obstacle>
  <obstacle>
    <xmin>-3.2</xmin><xmax>3.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-9.2</zmin><zmax>-8.8</zmax>
  </obstacle>
  <obstacle>
    <xmin>-6.2</xmin><xmax>-5.8</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>2.8</zmin><zmax>6.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>-6.2</xmin><xmax>-2.8</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-6.2</zmin><zmax>-5.8</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.2</xmin><xmax>9.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-6.2</zmin><zmax>-5.8</zmax>
  </obstacle>
  <obstacle>
    <xmin>-3.2</xmin><xmax>-2.8</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-9.2</zmin><zmax>0.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>-3.2</xmin><xmax>-2.8</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>5.8</zmin><zmax>9.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>-9.2</xmin><xmax>-5.8</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-3.2</zmin><zmax>-2.8</zmax>
  </obstacle>
  <obstacle>
    <xmin>-3.2</xmin><xmax>9.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-3.2</zmin><zmax>-2.8</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.2</xmin><xmax>0.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>2.8</zmin><zmax>6.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.2</xmin><xmax>0.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>8.8</zmin><zmax>12.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>-12.2</xmin><xmax>0.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-0.2</zmin><zmax>0.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>2.8</xmin><xmax>6.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-0.2</zmin><zmax>0.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>8.8</xmin><xmax>12.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-0.2</zmin><zmax>0.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>2.8</xmin><xmax>3.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-0.2</zmin><zmax>9.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>-6.2</xmin><xmax>0.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>2.8</zmin><zmax>3.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>5.8</xmin><xmax>9.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>2.8</zmin><zmax>3.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>5.8</xmin><xmax>6.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-12.2</zmin><zmax>-5.8</zmax>
  </obstacle>
  <obstacle>
    <xmin>5.8</xmin><xmax>6.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-3.2</zmin><zmax>0.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>5.8</xmin><xmax>6.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>2.8</zmin><zmax>6.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.2</xmin><xmax>3.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>5.8</zmin><zmax>6.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>8.8</xmin><xmax>9.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-9.2</zmin><zmax>-5.8</zmax>
  </obstacle>
  <obstacle>
    <xmin>8.8</xmin><xmax>9.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-0.2</zmin><zmax>3.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>8.8</xmin><xmax>9.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>5.8</zmin><zmax>9.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>-9.2</xmin><xmax>0.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>8.8</zmin><zmax>9.2</zmax>
  </obstacle>
  <obstacle>
    <xmin>2.8</xmin><xmax>9.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>8.8</zmin><zmax>9.2</zmax>
  </obstacle>
  <agent>
    <initialConditions>
      <position><x>-10.5</x><y>0</y><z>-10.5</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.5</x><y>0</y><z>10.5</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
