<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>hallway-one-way</name>
    <description>
      200 agents walk the same way along a hallway 12 m wide. Half are brisk and half are slow, so
      there is constant overtaking.
    </description>
    <worldBounds>
      <xmin>-60</xmin><xmax>60</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-7</zmin><zmax>7</zmax>
    </worldBounds>
  </header>
  <obstacle>
    <xmin>-60</xmin><xmax>60</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>6</zmin><zmax>7</zmax>
  </obstacle>
  <obstacle>
    <xmin>-60</xmin><xmax>60</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-7</zmin><zmax>-6</zmax>
  </obstacle>
  <agentRegion>
    <numAgents>100</numAgents>
    <regionBounds>
      <xmin>-58</xmin><xmax>10</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-5.8</zmin><zmax>5.8</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>55</xmin><xmax>60</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-6</zmin><zmax>6</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.5</desiredSpeed> <timeDuration>1000</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
  <agentRegion>
    <numAgents>100</numAgents>
    <regionBounds>
      <xmin>-58</xmin><xmax>10</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-5.8</zmin><zmax>5.8</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>55</xmin><xmax>60</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-6</zmin><zmax>6</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.1</desiredSpeed> <timeDuration>1000</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
