<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>junction</name>
    <description>Two streams of 25 cross at right angles.</description>
    <worldBounds>
      <xmin>-26</xmin><xmax>26</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-26</zmin><zmax>26</zmax>
    </worldBounds>
  </header>
  <agentRegion>
    <numAgents>25</numAgents>
    <regionBounds>
      <xmin>-22</xmin><xmax>-6</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-4</zmin><zmax>4</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>16</xmin><xmax>18</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-6</zmin><zmax>6</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
  <agentRegion>
    <numAgents>25</numAgents>
    <regionBounds>
      <xmin>-4</xmin><xmax>4</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-22</zmin><zmax>-6</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>-6</xmin><xmax>6</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>16</zmin><zmax>18</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
