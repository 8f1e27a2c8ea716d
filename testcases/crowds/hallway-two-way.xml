<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>hallway-two-way</name>
    <description>
      Two crowds of 100 walk through each other in a hallway 14 m wide. Good algorithms form
      lanes.
    </description>
    <worldBounds>
      <xmin>-60</xmin><xmax>60</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-8</zmin><zmax>8</zmax>
    </worldBounds>
  </header>
  <obstacle>
    <xmin>-60</xmin><xmax>60</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>7</zmin><zmax>8</zmax>
  </obstacle>
  <obstacle>
    <xmin>-60</xmin><xmax>60</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-8</zmin><zmax>-7</zmax>
  </obstacle>
  <agentRegion>
    <numAgents>100</numAgents>
    <regionBounds>
      <xmin>-52</xmin><xmax>-4</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-6.8</zmin><zmax>6.8</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>55</xmin><xmax>60</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-7</zmin><zmax>7</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>1000</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
  <agentRegion>
    <numAgents>100</numAgents>
    <regionBounds>
      <xmin>4</xmin><xmax>52</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-6.8</zmin><zmax>6.8</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>-1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>-60</xmin><xmax>-55</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-7</zmin><zmax>7</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>1000</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
