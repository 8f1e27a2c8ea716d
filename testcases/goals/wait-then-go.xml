<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>wait-then-go</name>
    <description>
      Five agents stand in a row for 12 s before they set off, while a sixth makes its way between
      them. Shows idle.
    </description>
    <worldBounds>
      <xmin>-13</xmin><xmax>13</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-13</zmin><zmax>13</zmax>
    </worldBounds>
  </header>
  <agent>
    <initialConditions>
      <position><x>0</x><y>0</y><z>-4.8</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <idle>
        <timeDuration>12</timeDuration>
      </idle>
      <seekStaticTarget>
        <targetLocation><x>9</x><y>0</y><z>-4.8</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0</x><y>0</y><z>-2.4</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <idle>
        <timeDuration>12</timeDuration>
      </idle>
      <seekStaticTarget>
        <targetLocation><x>9</x><y>0</y><z>-2.4</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0</x><y>0</y><z>0</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <idle>
        <timeDuration>12</timeDuration>
      </idle>
      <seekStaticTarget>
        <targetLocation><x>9</x><y>0</y><z>0</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0</x><y>0</y><z>2.4</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <idle>
        <timeDuration>12</timeDuration>
      </idle>
      <seekStaticTarget>
        <targetLocation><x>9</x><y>0</y><z>2.4</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0</x><y>0</y><z>4.8</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <idle>
        <timeDuration>12</timeDuration>
      </idle>
      <seekStaticTarget>
        <targetLocation><x>9</x><y>0</y><z>4.8</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-8</x><y>0</y><z>0.3</z></position>
      <direction><x>0.999</x><y>0</y><z>0.047</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>11</x><y>0</y><z>1.2</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
