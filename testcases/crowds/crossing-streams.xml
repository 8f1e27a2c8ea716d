<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>crossing-streams</name>
    <description>
      Two crowds of 60 cross at right angles on open ground.
    </description>
    <worldBounds>
      <xmin>-36</xmin><xmax>36</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-36</zmin><zmax>36</zmax>
    </worldBounds>
  </header>
  <agentRegion>
    <numAgents>60</numAgents>
    <regionBounds>
      <xmin>-33</xmin><xmax>-9</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-6</zmin><zmax>6</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>26</xmin><xmax>32</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-9</zmin><zmax>9</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>1000</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
  <agentRegion>
    <numAgents>60</numAgents>
    <regionBounds>
      <xmin>-6</xmin><xmax>6</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-33</zmin><zmax>-9</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>0</x><y>0</y><z>1</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>-9</xmin><xmax>9</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>26</zmin><zmax>32</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>1000</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
