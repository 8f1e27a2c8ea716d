<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>office</name>
    <description>
      A stream of 1,200 agents who push passes a table, a chair, a shelf, 42 stacked cartons and
      two bins. From 20 s on, 18 boxes are thrown into it.
    </description>
    <worldBounds>
      <xmin>-22</xmin><xmax>22</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-14</zmin><zmax>14</zmax>
    </worldBounds>
  </header>
  <body>
    <name>table</name> <mass>30</mass>
    <shape>
      <box>
        <size><x>1.6</x><y>0.05</y><z>0.8</z></size>
        <offset><x>0</x><y>0.725</y><z>0</z></offset>
      </box>
      <box>
        <size><x>0.06</x><y>0.7</y><z>0.06</z></size>
        <offset><x>-0.72</x><y>0.35</y><z>-0.32</z></offset>
      </box>
      <box>
        <size><x>0.06</x><y>0.7</y><z>0.06</z></size>
        <offset><x>-0.72</x><y>0.35</y><z>0.32</z></offset>
      </box>
      <box>
        <size><x>0.06</x><y>0.7</y><z>0.06</z></size>
        <offset><x>0.72</x><y>0.35</y><z>-0.32</z></offset>
      </box>
      <box>
        <size><x>0.06</x><y>0.7</y><z>0.06</z></size>
        <offset><x>0.72</x><y>0.35</y><z>0.32</z></offset>
      </box>
    </shape>
    <position><x>0</x><y>0</y><z>0</z></position>
  </body>
  <body>
    <name>chair</name> <mass>7</mass>
    <shape>
      <box>
        <size><x>0.45</x><y>0.05</y><z>0.45</z></size>
        <offset><x>0</x><y>0.445</y><z>0</z></offset>
      </box>
      <box>
        <size><x>0.04</x><y>0.45</y><z>0.45</z></size>
        <offset><x>0.205</x><y>0.695</y><z>0</z></offset>
      </box>
      <cylinder>
        <radius>0.02</radius> <height>0.42</height>
        <offset><x>-0.2</x><y>0.21</y><z>-0.2</z></offset>
      </cylinder>
      <cylinder>
        <radius>0.02</radius> <height>0.42</height>
        <offset><x>-0.2</x><y>0.21</y><z>0.2</z></offset>
      </cylinder>
      <cylinder>
        <radius>0.02</radius> <height>0.42</height>
        <offset><x>0.2</x><y>0.21</y><z>-0.2</z></offset>
      </cylinder>
      <cylinder>
        <radius>0.02</radius> <height>0.42</height>
        <offset><x>0.2</x><y>0.21</y><z>0.2</z></offset>
      </cylinder>
    </shape>
    <position><x>1.5</x><y>0</y><z>1.2</z></position>
    <rotation><x>0</x><y>-30</y><z>0</z></rotation>
  </body>
  <body>
    <name>shelf</name> <mass>35</mass>
    <shape>
      <box>
        <size><x>0.4</x><y>1.8</y><z>0.04</z></size>
        <offset><x>0</x><y>0.9</y><z>-0.5</z></offset>
      </box>
      <box>
        <size><x>0.4</x><y>1.8</y><z>0.04</z></size>
        <offset><x>0</x><y>0.9</y><z>0.5</z></offset>
      </box>
      <box>
        <size><x>0.4</x><y>0.04</y><z>0.96</z></size>
        <offset><x>0</x><y>0.1</y><z>0</z></offset>
      </box>
      <box>
        <size><x>0.4</x><y>0.04</y><z>0.96</z></size>
        <offset><x>0</x><y>0.66</y><z>0</z></offset>
      </box>
      <box>
        <size><x>0.4</x><y>0.04</y><z>0.96</z></size>
        <offset><x>0</x><y>1.22</y><z>0</z></offset>
      </box>
      <box>
        <size><x>0.4</x><y>0.04</y><z>0.96</z></size>
        <offset><x>0</x><y>1.78</y><z>0</z></offset>
      </box>
    </shape>
    <position><x>5</x><y>0</y><z>-3</z></position>
  </body>
  <body>
    <name>carton</name> <mass>6</mass>
    <shape>
      <box><size><x>0.5</x><y>0.5</y><z>0.5</z></size></box>
    </shape>
    <position><x>-5</x><y>0</y><z>-4</z></position>
    <copies>
      <repeat>
        <count>4</count> <offset><x>0</x><y>0.5</y><z>0</z></offset>
      </repeat>
      <repeat>
        <count>3</count> <offset><x>0</x><y>0</y><z>0.52</z></offset>
      </repeat>
      <repeat>
        <count>2</count> <offset><x>1</x><y>0</y><z>6.5</z></offset>
      </repeat>
    </copies>
  </body>
  <body>
    <name>carton</name> <mass>8</mass>
    <shape>
      <box><size><x>0.6</x><y>0.4</y><z>0.6</z></size></box>
    </shape>
    <position><x>8</x><y>0</y><z>1</z></position>
    <copies>
      <repeat>
        <count>3</count> <offset><x>0</x><y>0.4</y><z>0</z></offset>
      </repeat>
      <repeat>
        <count>3</count> <offset><x>0</x><y>0</y><z>0.62</z></offset>
      </repeat>
      <repeat>
        <count>2</count> <offset><x>0.62</x><y>0</y><z>0</z></offset>
      </repeat>
    </copies>
  </body>
  <body>
    <name>bin</name> <mass>3</mass>
    <shape>
      <cylinder><radius>0.2</radius><height>0.6</height></cylinder>
    </shape>
    <position><x>2</x><y>0</y><z>-5</z></position>
    <copies>
      <repeat>
        <count>2</count> <offset><x>1</x><y>0</y><z>9.5</z></offset>
      </repeat>
    </copies>
  </body>
  <body>
    <name>thrown box</name> <mass>15</mass>
    <shape>
      <box><size><x>0.5</x><y>0.5</y><z>0.5</z></size></box>
    </shape>
    <position><x>-6</x><y>2</y><z>-12</z></position>
    <time>20</time>
    <velocity><x>0</x><y>3</y><z>9</z></velocity>
    <velocitySpread><x>2</x><y>1</y><z>2</z></velocitySpread>
    <spin><x>3</x><y>1</y><z>0</z></spin>
    <copies>
      <repeat>
        <count>18</count> <offset><x>0.7</x><y>0</y><z>0</z></offset> <interval>3</interval>
      </repeat>
    </copies>
  </body>
  <agentSource>
    <numAgents>1200</numAgents> <rate>15</rate>
    <spread><x>0</x><y>0</y><z>6</z></spread>
    <initialConditions>
      <position><x>-18</x><y>0</y><z>0</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.3</radius> <speed>1.3</speed> <pushForce>150</pushForce>
    </initialConditions>
    <goalSequence>
      <seekAxisAlignedBoxRegion>
        <goalRegionBounds>
          <xmin>16</xmin><xmax>20</xmax> <ymin>0</ymin><ymax>0</ymax> <zmin>-12</zmin><zmax>12</zmax>
        </goalRegionBounds>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>150</timeDuration>
      </seekAxisAlignedBoxRegion>
    </goalSequence>
  </agentSource>
</SteerBenchTestCase>
