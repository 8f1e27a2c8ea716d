<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>groups-crossing-3d</name>
    <description>
      Two flocks of 40, each one flier deep and at about the same height, cross at a right angle.
      They can weave through each other, or pass over and under.
    </description>
    <dimensions>3</dimensions>
    <worldBounds>
      <xmin>-30</xmin><xmax>30</xmax> <ymin>0</ymin><ymax>20</ymax> <zmin>-30</zmin><zmax>30</zmax>
    </worldBounds>
  </header>
  <agentRegion>
    <numAgents>40</numAgents>
    <regionBounds>
      <xmin>-24</xmin><xmax>-10</xmax> <ymin>9.2</ymin><ymax>10.8</ymax> <zmin>-6</zmin><zmax>6</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>22</xmin><xmax>26</xmax> <ymin>9</ymin><ymax>11</ymax> <zmin>-8</zmin><zmax>8</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
  <agentRegion>
    <numAgents>40</numAgents>
    <regionBounds>
      <xmin>-6</xmin><xmax>6</xmax> <ymin>9.2</ymin><ymax>10.8</ymax> <zmin>-24</zmin><zmax>-10</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>-8</xmin><xmax>8</xmax> <ymin>9</ymin><ymax>11</ymax> <zmin>22</zmin><zmax>26</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
