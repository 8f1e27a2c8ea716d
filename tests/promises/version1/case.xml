<SteerBenchTestCase>
  <header>
    <name>version1</name>
    <worldBounds><xmin>-20</xmin><xmax>21</xmax><ymin>0</ymin><ymax>0</ymax><zmin>-22</zmin><zmax>23</zmax></worldBounds>
  </header>
  <criteria><allArriveWithin>60</allArriveWithin></criteria>
  <obstacle><xmin>-4</xmin><xmax>-3</xmax><ymin>0</ymin><ymax>2</ymax><zmin>-5</zmin><zmax>5</zmax></obstacle>
  <body>
    <shape><sphere><radius>0.5</radius></sphere></shape>
    <position><x>0</x><y>0.5</y><z>-1.5</z></position>
    <mass>10</mass> <restitution>0.25</restitution>
  </body>
  <agent>
    <initialConditions>
      <position><x>0</x><y>0</y><z>0</z></position>
      <direction><x>1</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>1</speed> <maxSpeed>3</maxSpeed> <mass>70</mass> <pushForce>100</pushForce>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8</x><y>0</y><z>0</z></targetLocation>
        <desiredSpeed>1.25</desiredSpeed> <timeDuration>60</timeDuration>
        <Behaviour><Parameters><parameter><key>mood</key><value>calm</value></parameter></Parameters></Behaviour>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0</x><y>0</y><z>2</z></position>
      <direction><x>0</x><y>0</y><z>1</z></direction>
      <radius>0.25</radius> <speed>0.75</speed> <mass>60</mass>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8</x><y>0</y><z>2</z></targetLocation>
        <desiredSpeed>1.5</desiredSpeed> <timeDuration>60</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
