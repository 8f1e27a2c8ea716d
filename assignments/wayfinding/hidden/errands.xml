<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>errands</name>
    <description>One agent visits three yards, each open on its far side.</description>
    <worldBounds>
      <xmin>-18</xmin><xmax>18</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-18</zmin><zmax>18</zmax>
    </worldBounds>
  </header>
  <polygonObstacle>
    <vertex><x>4</x><y>0</y><z>-9</z></vertex>
    <vertex><x>11</x><y>0</y><z>-9</z></vertex>
    <vertex><x>11</x><y>0</y><z>-8.4</z></vertex>
    <vertex><x>4.6</x><y>0</y><z>-8.4</z></vertex>
    <vertex><x>4.6</x><y>0</y><z>-3.6</z></vertex>
    <vertex><x>11</x><y>0</y><z>-3.6</z></vertex>
    <vertex><x>11</x><y>0</y><z>-3</z></vertex>
    <vertex><x>4</x><y>0</y><z>-3</z></vertex>
  </polygonObstacle>
  <polygonObstacle>
    <vertex><x>-3</x><y>0</y><z>5</z></vertex>
    <vertex><x>3</x><y>0</y><z>5</z></vertex>
    <vertex><x>3</x><y>0</y><z>12</z></vertex>
    <vertex><x>2.4</x><y>0</y><z>12</z></vertex>
    <vertex><x>2.4</x><y>0</y><z>5.6</z></vertex>
    <vertex><x>-2.4</x><y>0</y><z>5.6</z></vertex>
    <vertex><x>-2.4</x><y>0</y><z>12</z></vertex>
    <vertex><x>-3</x><y>0</y><z>12</z></vertex>
  </polygonObstacle>
  <polygonObstacle>
    <vertex><x>-12</x><y>0</y><z>-4</z></vertex>
    <vertex><x>-4</x><y>0</y><z>-4</z></vertex>
    <vertex><x>-8</x><y>0</y><z>-11</z></vertex>
    <vertex><x>-8.5</x><y>0</y><z>-10.7</z></vertex>
    <vertex><x>-5</x><y>0</y><z>-4.6</z></vertex>
    <vertex><x>-12</x><y>0</y><z>-4.6</z></vertex>
  </polygonObstacle>
  <circleObstacle>
    <position><x>7.5</x><y>0</y><z>3</z></position> <radius>2.5</radius>
  </circleObstacle>
  <agent>
    <initialConditions>
      <position><x>0</x><y>0</y><z>0</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7</x><y>0</y><z>-6</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
      <seekStaticTarget>
        <targetLocation><x>0</x><y>0</y><z>8</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
      <seekStaticTarget>
        <targetLocation><x>-7.5</x><y>0</y><z>-6.2</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
