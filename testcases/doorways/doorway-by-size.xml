<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>doorway-by-size</name>
    <description>
      A wall has a near door 1.2 m wide and a far one 2.6 m wide. The small agent fits through the
      near one. The large agent must go the long way.
    </description>
    <worldBounds>
      <xmin>-12</xmin><xmax>12</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-8</zmin><zmax>8</zmax>
    </worldBounds>
  </header>
  <obstacle>
    <xmin>-11.5</xmin><xmax>11.5</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-7.5</zmin><zmax>-7</zmax>
  </obstacle>
  <obstacle>
    <xmin>-11.5</xmin><xmax>11.5</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>7</zmin><zmax>7.5</zmax>
  </obstacle>
  <obstacle>
    <xmin>-11.5</xmin><xmax>-11</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-7</zmin><zmax>7</zmax>
  </obstacle>
  <obstacle>
    <xmin>11</xmin><xmax>11.5</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-7</zmin><zmax>7</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.2</xmin><xmax>0.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-7</zmin><zmax>-3.6</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.2</xmin><xmax>0.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>-2.4</zmin><zmax>3.4</zmax>
  </obstacle>
  <obstacle>
    <xmin>-0.2</xmin><xmax>0.2</xmax> <ymin>0</ymin><ymax>2</ymax> <zmin>6</zmin><zmax>7</zmax>
  </obstacle>
  <agent>
    <initialConditions>
      <position><x>-7</x><y>0</y><z>-4.5</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.35</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8</x><y>0</y><z>-4.5</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7</x><y>0</y><z>-2</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.9</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8</x><y>0</y><z>-2</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
