<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>alarm</name>
    <description>
      Thirty agents run from the middle of a square for 6 s, then gather at a muster point. Shows
      fleeStaticTarget and seekAxisAlignedBoxRegion.
    </description>
    <worldBounds>
      <xmin>-24</xmin><xmax>32</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-24</zmin><zmax>24</zmax>
    </worldBounds>
  </header>
  <agentRegion>
    <numAgents>30</numAgents>
    <regionBounds>
      <xmin>-6</xmin><xmax>6</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-6</zmin><zmax>6</zmax>
    </regionBounds>
    <initialConditions>
      <direction><random>true</random></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <fleeStaticTarget>
        <targetLocation><x>0</x><y>0</y><z>0</z></targetLocation>
        <desiredSpeed>2</desiredSpeed> <timeDuration>6</timeDuration>
      </fleeStaticTarget>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>24</xmin><xmax>30</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-5</zmin><zmax>5</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>1000</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
