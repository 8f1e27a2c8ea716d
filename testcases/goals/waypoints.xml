<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>waypoints</name>
    <description>
      Two agents visit the corners of a square in opposite orders. Shows a sequence of
      seekStaticTarget goals.
    </description>
    <worldBounds>
      <xmin>-11</xmin><xmax>11</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-11</zmin><zmax>11</zmax>
    </worldBounds>
  </header>
  <agent>
    <initialConditions>
      <position><x>-7</x><y>0</y><z>-7</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7</x><y>0</y><z>-7</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
      <seekStaticTarget>
        <targetLocation><x>7</x><y>0</y><z>7</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
      <seekStaticTarget>
        <targetLocation><x>-7</x><y>0</y><z>7</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
      <seekStaticTarget>
        <targetLocation><x>-7</x><y>0</y><z>-7</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7</x><y>0</y><z>-4</z></position>
      <direction><x>0</x><y>0</y><z>1</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-7</x><y>0</y><z>7</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
      <seekStaticTarget>
        <targetLocation><x>7</x><y>0</y><z>7</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
      <seekStaticTarget>
        <targetLocation><x>7</x><y>0</y><z>-7</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
      <seekStaticTarget>
        <targetLocation><x>-7</x><y>0</y><z>-7</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
