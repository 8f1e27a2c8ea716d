<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>bottleneck</name>
    <description>
      200 agents leave a hall 36 m square through one exit 2.6 m wide.
    </description>
    <worldBounds>
      <xmin>-38</xmin><xmax>16</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-20</zmin><zmax>20</zmax>
    </worldBounds>
  </header>
  <obstacle>
    <xmin>-37</xmin><xmax>2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>18</zmin><zmax>19</zmax>
  </obstacle>
  <obstacle>
    <xmin>-37</xmin><xmax>2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-19</zmin><zmax>-18</zmax>
  </obstacle>
  <obstacle>
    <xmin>-37</xmin><xmax>-36</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-18</zmin><zmax>18</zmax>
  </obstacle>
  <obstacle>
    <xmin>0</xmin><xmax>2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>1.3</zmin><zmax>18</zmax>
  </obstacle>
  <obstacle>
    <xmin>0</xmin><xmax>2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-18</zmin><zmax>-1.3</zmax>
  </obstacle>
  <agentRegion>
    <numAgents>200</numAgents>
    <regionBounds>
      <xmin>-35</xmin><xmax>-4</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-17</zmin><zmax>17</zmax>
    </regionBounds>
    <initialConditions>
      <direction><random>true</random></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>11</xmin><xmax>16</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-8</zmin><zmax>8</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>1000</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
