<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>rimea-6</name>
    <description>
      RiMEA test 6: twenty people go round a corner, and nobody goes through a wall. The corridor is
      2 m wide, and they start in its first 6 m. Here even touching a wall fails.
    </description>
    <worldBounds>
      <xmin>-1</xmin><xmax>13</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-13</zmin><zmax>1</zmax>
    </worldBounds>
  </header>
  <criteria>
    <minArrivedShare>1</minArrivedShare>
    <maxObstacleCollisions>0</maxObstacleCollisions>
  </criteria>
  <obstacle>
    <xmin>-0.5</xmin><xmax>10</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-13</zmin><zmax>-2</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.5</xmin><xmax>0</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-2</zmin><zmax>0</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.5</xmin><xmax>12.5</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>0</zmin><zmax>0.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>12</xmin><xmax>12.5</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-13</zmin><zmax>0</zmax>
  </obstacle>
  <agentRegion>
    <numAgents>20</numAgents>
    <regionBounds>
      <xmin>0</xmin><xmax>6</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-2</zmin><zmax>0</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.2</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>10</xmin><xmax>12</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-13</zmin><zmax>-12</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.33</desiredSpeed> <timeDuration>120</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
