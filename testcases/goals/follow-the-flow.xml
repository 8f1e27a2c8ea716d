<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>follow-the-flow</name>
    <description>
      For 20 s, 24 agents walk in a set direction while 8 among them go wherever their neighbours
      do. Shows flowStaticDirection and flowDynamicDirection.
    </description>
    <worldBounds>
      <xmin>-22</xmin><xmax>28</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-12</zmin><zmax>12</zmax>
    </worldBounds>
  </header>
  <agentRegion>
    <numAgents>24</numAgents>
    <regionBounds>
      <xmin>-18</xmin><xmax>-4</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-6</zmin><zmax>6</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <flowStaticDirection>
        <targetDirection><x>1</x><y>0</y><z>0</z></targetDirection>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>20</timeDuration>
      </flowStaticDirection>
    </goalSequence>
  </agentRegion>
  <agentRegion>
    <numAgents>8</numAgents>
    <regionBounds>
      <xmin>-16</xmin><xmax>-6</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-4</zmin><zmax>4</zmax>
    </regionBounds>
    <initialConditions>
      <direction><random>true</random></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <flowDynamicDirection>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>20</timeDuration>
      </flowDynamicDirection>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
