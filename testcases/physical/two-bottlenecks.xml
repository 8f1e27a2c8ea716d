<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>two-bottlenecks</name>
    <description>
      1,000 agents who push queue down a corridor 12 m wide, through a gap for two (1.3 m) and
      then a gap for one (0.7 m). Each is 0.6 m wide.
    </description>
    <worldBounds>
      <xmin>-72</xmin><xmax>22</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-8</zmin><zmax>8</zmax>
    </worldBounds>
  </header>
  <obstacle>
    <xmin>-70</xmin><xmax>-55</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>6</zmin><zmax>6.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>-55</xmin><xmax>-40</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>6</zmin><zmax>6.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>-40</xmin><xmax>-25</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>6</zmin><zmax>6.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>-25</xmin><xmax>-10</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>6</zmin><zmax>6.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>-10</xmin><xmax>0</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>6</zmin><zmax>6.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>0</xmin><xmax>10</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>6</zmin><zmax>6.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>10</xmin><xmax>20</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>6</zmin><zmax>6.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>-70</xmin><xmax>-55</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-6.5</zmin><zmax>-6</zmax>
  </obstacle>
  <obstacle>
    <xmin>-55</xmin><xmax>-40</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-6.5</zmin><zmax>-6</zmax>
  </obstacle>
  <obstacle>
    <xmin>-40</xmin><xmax>-25</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-6.5</zmin><zmax>-6</zmax>
  </obstacle>
  <obstacle>
    <xmin>-25</xmin><xmax>-10</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-6.5</zmin><zmax>-6</zmax>
  </obstacle>
  <obstacle>
    <xmin>-10</xmin><xmax>0</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-6.5</zmin><zmax>-6</zmax>
  </obstacle>
  <obstacle>
    <xmin>0</xmin><xmax>10</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-6.5</zmin><zmax>-6</zmax>
  </obstacle>
  <obstacle>
    <xmin>10</xmin><xmax>20</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-6.5</zmin><zmax>-6</zmax>
  </obstacle>
  <obstacle>
    <xmin>-70.5</xmin><xmax>-70</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-6.5</zmin><zmax>6.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>20</xmin><xmax>20.5</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-6.5</zmin><zmax>6.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.5</xmin><xmax>0</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>0.65</zmin><zmax>6</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.5</xmin><xmax>0</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-6</zmin><zmax>-0.65</zmax>
  </obstacle>
  <obstacle>
    <xmin>9.5</xmin><xmax>10</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>0.35</zmin><zmax>6</zmax>
  </obstacle>
  <obstacle>
    <xmin>9.5</xmin><xmax>10</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-6</zmin><zmax>-0.35</zmax>
  </obstacle>
  <agentRegion>
    <numAgents>1000</numAgents>
    <regionBounds>
      <xmin>-70</xmin><xmax>-3</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-6</zmin><zmax>6</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.3</radius> <speed>0</speed> <pushForce>120</pushForce>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>14</xmin><xmax>20</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-6</zmin><zmax>6</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>1200</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
