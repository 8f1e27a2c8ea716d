<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>dense-crossing</name>
    <description>
      One agent who pushes crosses a stream of 1,599 others, 16 m wide, at 1.5 people a square
      metre.
    </description>
    <worldBounds>
      <xmin>-100</xmin><xmax>100</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-12</zmin><zmax>12</zmax>
    </worldBounds>
  </header>
  <agentRegion>
    <name>pusher</name> <numAgents>1</numAgents>
    <regionBounds>
      <xmin>-0.5</xmin><xmax>0.5</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-6.5</zmin><zmax>-5.5</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>0</x><y>0</y><z>1</z></direction>
      <radius>0.3</radius> <speed>0</speed> <pushForce>800</pushForce>
      <color><r>0.85</r><g>0.2</g><b>0.1</b></color>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>-100</xmin><xmax>100</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>8</zmin><zmax>10</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>300</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentRegion>
  <agentRegion>
    <numAgents>1599</numAgents>
    <regionBounds>
      <xmin>-60</xmin><xmax>7</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-8</zmin><zmax>8</zmax>
    </regionBounds>
    <initialConditions>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.3</radius> <speed>1.3</speed>
    </initialConditions>
    <goalSequence>
      <flowStaticDirection>
        <targetDirection><x>1</x><y>0</y><z>0</z></targetDirection>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>60</timeDuration>
      </flowStaticDirection>
    </goalSequence>
  </agentRegion>
</SteerBenchTestCase>
