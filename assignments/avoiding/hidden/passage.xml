<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>passage</name>
    <description>Two groups of 12 pass each other in a passage 6 m wide.</description>
    <worldBounds>
      <xmin>-24</xmin><xmax>24</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-4</zmin><zmax>4</zmax>
    </worldBounds>
  </header>
  <obstacle>
    <xmin>-24</xmin><xmax>24</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>3</zmin><zmax>3.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>-24</xmin><xmax>24</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-3.5</zmin><zmax>-3</zmax>
  </obstacle>
  <agentRegion>
    <numAgents>12</numAgents>
    <regionBounds>
      <xmin>-18</xmin><xmax>-4</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-2.9</zmin><zmax>2.9</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>21</xmin><xmax>23</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-3</zmin><zmax>3</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
  <agentRegion>
    <numAgents>12</numAgents>
    <regionBounds>
      <xmin>4</xmin><xmax>18</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-2.9</zmin><zmax>2.9</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>-23</xmin><xmax>-21</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-3</zmin><zmax>3</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
