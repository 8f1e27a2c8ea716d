<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>thicket</name>
    <description>
      Twelve agents cross a field of 50 square posts. The seed places both.
    </description>
    <worldBounds>
      <xmin>-24</xmin><xmax>24</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-12</zmin><zmax>12</zmax>
    </worldBounds>
  </header>
  <obstacleRegion>
    <numObstacles>50</numObstacles> <obstacleSize>0.9</obstacleSize> <obstacleHeight>2</obstacleHeight>
    <regionBounds>
      <xmin>-14</xmin><xmax>14</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-12</zmin><zmax>12</zmax>
    </regionBounds>
  </obstacleRegion>
  <agentRegion>
    <numAgents>12</numAgents>
    <regionBounds>
      <xmin>-22</xmin><xmax>-17</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-9</zmin><zmax>9</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>19</xmin><xmax>23</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-11</zmin><zmax>11</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>1000</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
