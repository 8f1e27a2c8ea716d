<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>two-doors</name>
    <description>The near door admits the small agent, and not the large one.</description>
    <worldBounds>
      <xmin>-12</xmin><xmax>12</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-10</zmin><zmax>10</zmax>
    </worldBounds>
  </header>
  <obstacle>
    <xmin>-12</xmin><xmax>12</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>9.5</zmin><zmax>10</zmax>
  </obstacle>
  <obstacle>
    <xmin>-12</xmin><xmax>12</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-10</zmin><zmax>-9.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.25</xmin><xmax>0.25</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-9.5</zmin><zmax>-4.6</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.25</xmin><xmax>0.25</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-3.4</zmin><zmax>5</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.25</xmin><xmax>0.25</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>7.6</zmin><zmax>9.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>3</xmin><xmax>3.5</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-9.5</zmin><zmax>1</zmax>
  </obstacle>
  <obstacle>
    <xmin>-6</xmin><xmax>-0.25</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>2</zmin><zmax>2.5</zmax>
  </obstacle>
  <agent>
    <initialConditions>
      <position><x>-4</x><y>0</y><z>-7</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.35</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8</x><y>0</y><z>-7</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-9</x><y>0</y><z>-3</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.8</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9</x><y>0</y><z>3</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
