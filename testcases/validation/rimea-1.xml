<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>rimea-1</name>
    <description>
      RiMEA test 1: one person walks 40 m of corridor, 2 m wide, in 26 to 34 s. The exit is met on
      touching it, so it begins one radius beyond the 40 m.
    </description>
    <worldBounds>
      <xmin>-2</xmin><xmax>42</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-1</zmin><zmax>3</zmax>
    </worldBounds>
  </header>
  <criteria>
    <allArriveWithin>34</allArriveWithin>
    <minTravelTime>26</minTravelTime>
  </criteria>
  <obstacle>
    <xmin>-2</xmin><xmax>42</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-0.5</zmin><zmax>0</zmax>
  </obstacle>
  <obstacle>
    <xmin>-2</xmin><xmax>42</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>2</zmin><zmax>2.5</zmax>
  </obstacle>
  <agent>
    <initialConditions>
      <position><x>0</x><y>0</y><z>1</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.2</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>40.2</xmin><xmax>42</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>0</zmin><zmax>2</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.33</desiredSpeed> <timeDuration>120</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
