<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>hallway-four-way</name>
    <description>
      Four crowds of 100 go straight over the crossing of two hallways, each 14 m wide.
    </description>
    <worldBounds>
      <xmin>-66</xmin><xmax>66</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-66</zmin><zmax>66</zmax>
    </worldBounds>
  </header>
  <obstacle>
    <xmin>7</xmin><xmax>66</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>7</zmin><zmax>66</zmax>
  </obstacle>
  <obstacle>
    <xmin>7</xmin><xmax>66</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-66</zmin><zmax>-7</zmax>
  </obstacle>
  <obstacle>
    <xmin>-66</xmin><xmax>-7</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>7</zmin><zmax>66</zmax>
  </obstacle>
  <obstacle>
    <xmin>-66</xmin><xmax>-7</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-66</zmin><zmax>-7</zmax>
  </obstacle>
  <agentRegion>
    <numAgents>100</numAgents>
    <regionBounds>
      <xmin>-59</xmin><xmax>-10</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-6.8</zmin><zmax>6.8</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>61</xmin><xmax>66</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-7</zmin><zmax>7</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>1000</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
  <agentRegion>
    <numAgents>100</numAgents>
    <regionBounds>
      <xmin>10</xmin><xmax>59</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-6.8</zmin><zmax>6.8</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>-1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>-66</xmin><xmax>-61</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-7</zmin><zmax>7</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>1000</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
  <agentRegion>
    <numAgents>100</numAgents>
    <regionBounds>
      <xmin>-6.8</xmin><xmax>6.8</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-59</zmin><zmax>-10</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>0</x><y>0</y><z>1</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>-7</xmin><xmax>7</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>61</zmin><zmax>66</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>1000</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
  <agentRegion>
    <numAgents>100</numAgents>
    <regionBounds>
      <xmin>-6.8</xmin><xmax>6.8</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>10</zmin><zmax>59</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>0</x><y>0</y><z>-1</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>-7</xmin><xmax>7</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-66</zmin><zmax>-61</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>1000</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
