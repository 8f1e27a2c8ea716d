<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>over-and-under-3d</name>
    <description>
      Two flocks of 15 fly opposite ways above a floor: over a low wall, through a window, and
      under a hanging wall.
    </description>
    <dimensions>3</dimensions>
    <worldBounds>
      <xmin>-30</xmin><xmax>30</xmax> <ymin>0</ymin><ymax>10</ymax> <zmin>-8</zmin><zmax>8</zmax>
    </worldBounds>
  </header>
  <obstacle>
    <xmin>-30</xmin><xmax>30</xmax> <ymin>-1</ymin><ymax>0</ymax> <zmin>-8</zmin><zmax>8</zmax>
  </obstacle>
  <obstacle>
    <xmin>-11</xmin><xmax>-9</xmax> <ymin>0</ymin><ymax>5</ymax> <zmin>-8</zmin><zmax>8</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.5</xmin><xmax>0.5</xmax> <ymin>0</ymin><ymax>10</ymax> <zmin>-8</zmin><zmax>-3</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.5</xmin><xmax>0.5</xmax> <ymin>0</ymin><ymax>10</ymax> <zmin>3</zmin><zmax>8</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.5</xmin><xmax>0.5</xmax> <ymin>0</ymin><ymax>3</ymax> <zmin>-3</zmin><zmax>3</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.5</xmin><xmax>0.5</xmax> <ymin>7</ymin><ymax>10</ymax> <zmin>-3</zmin><zmax>3</zmax>
  </obstacle>
  <obstacle>
    <xmin>9</xmin><xmax>11</xmax> <ymin>4</ymin><ymax>10</ymax> <zmin>-8</zmin><zmax>8</zmax>
  </obstacle>
  <agentRegion>
    <numAgents>15</numAgents>
    <regionBounds>
      <xmin>-26</xmin><xmax>-18</xmax> <ymin>1</ymin><ymax>7</ymax> <zmin>-6</zmin><zmax>6</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>24</xmin><xmax>28</xmax> <ymin>1</ymin><ymax>7</ymax> <zmin>-6</zmin><zmax>6</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
  <agentRegion>
    <numAgents>15</numAgents>
    <regionBounds>
      <xmin>18</xmin><xmax>26</xmax> <ymin>1</ymin><ymax>7</ymax> <zmin>-6</zmin><zmax>6</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>-28</xmin><xmax>-24</xmax> <ymin>1</ymin><ymax>7</ymax> <zmin>-6</zmin><zmax>6</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
