<?xml version="1.0" encoding="UTF-8"?>
<SteerBenchTestCase>
  <header>
    <version>1.0</version>
    <name>sphere-swap-3d</name>
    <description>
      500 fliers, spread evenly over a sphere of radius 20 m, each fly to the opposite point. The
      middle becomes a crush.
    </description>
    <dimensions>3</dimensions>
    <worldBounds>
      <xmin>-25</xmin><xmax>25</xmax> <ymin>0</ymin><ymax>50</ymax> <zmin>-25</zmin><zmax>25</zmax>
    </worldBounds>
  </header>
  <agent>
    <initialConditions>
      <position><x>1.264</x><y>44.96</y><z>0</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.264</x><y>5.04</y><z>0</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.613</x><y>44.88</y><z>1.478</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.613</x><y>5.12</y><z>-1.478</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0.247</x><y>44.8</y><z>-2.811</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-0.247</x><y>5.2</y><z>2.811</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>2.029</x><y>44.72</y><z>2.647</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-2.029</x><y>5.28</y><z>-2.647</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-3.72</x><y>44.64</y><z>-0.658</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>3.72</x><y>5.36</y><z>0.658</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.52</x><y>44.56</y><z>-2.239</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.52</x><y>5.44</y><z>2.239</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.176</x><y>44.48</y><z>4.376</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.176</x><y>5.52</y><z>-4.376</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-2.241</x><y>44.4</y><z>-4.315</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>2.241</x><y>5.6</y><z>4.315</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>4.857</x><y>44.32</y><z>1.774</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-4.857</x><y>5.68</y><z>-1.774</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-5.048</x><y>44.24</y><z>2.084</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>5.048</x><y>5.76</y><z>-2.084</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>2.431</x><y>44.16</y><z>-5.195</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-2.431</x><y>5.84</y><z>5.195</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.795</x><y>44.08</y><z>5.721</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.795</x><y>5.92</y><z>-5.721</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-5.403</x><y>44</y><z>-3.131</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>5.403</x><y>6</y><z>3.131</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>6.332</x><y>43.92</y><z>-1.392</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-6.332</x><y>6.08</y><z>1.392</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-3.86</x><y>43.84</y><z>5.491</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>3.86</x><y>6.16</y><z>-5.491</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-0.891</x><y>43.76</y><z>-6.875</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>0.891</x><y>6.24</y><z>6.875</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>5.464</x><y>43.68</y><z>4.605</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-5.464</x><y>6.32</y><z>-4.605</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.345</x><y>43.6</y><z>0.304</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.345</x><y>6.4</y><z>-0.304</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>5.352</x><y>43.52</y><z>-5.326</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-5.352</x><y>6.48</y><z>5.326</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-0.358</x><y>43.44</y><z>7.736</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>0.358</x><y>6.56</y><z>-7.736</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-5.082</x><y>43.36</y><z>-6.09</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>5.082</x><y>6.64</y><z>6.09</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.042</x><y>43.28</y><z>1.082</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.042</x><y>6.72</y><z>-1.082</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-6.807</x><y>43.2</y><z>4.736</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>6.807</x><y>6.8</y><z>-4.736</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.858</x><y>43.12</y><z>-8.259</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.858</x><y>6.88</y><z>8.259</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>4.293</x><y>43.04</y><z>7.492</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-4.293</x><y>6.96</y><z>-7.492</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-8.384</x><y>42.96</y><z>-2.675</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8.384</x><y>7.04</y><z>2.675</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.135</x><y>42.88</y><z>-3.759</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.135</x><y>7.12</y><z>3.759</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-3.521</x><y>42.8</y><z>8.412</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>3.521</x><y>7.2</y><z>-8.412</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-3.139</x><y>42.72</y><z>-8.726</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>3.139</x><y>7.28</y><z>8.726</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.343</x><y>42.64</y><z>4.385</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.343</x><y>7.36</y><z>-4.385</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-9.257</x><y>42.56</y><z>2.44</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9.257</x><y>7.44</y><z>-2.44</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>5.256</x><y>42.48</y><z>-8.175</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-5.256</x><y>7.52</y><z>8.175</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.67</x><y>42.4</y><z>9.719</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.67</x><y>7.6</y><z>-9.719</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.907</x><y>42.32</y><z>-6.124</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.907</x><y>7.68</y><z>6.124</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>10.104</x><y>42.24</y><z>-0.837</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-10.104</x><y>7.76</y><z>0.837</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-6.976</x><y>42.16</y><z>7.541</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>6.976</x><y>7.84</y><z>-7.541</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0.051</x><y>42.08</y><z>-10.405</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-0.051</x><y>7.92</y><z>10.405</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>7.079</x><y>42</y><z>7.803</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-7.079</x><y>8</y><z>-7.803</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-10.618</x><y>41.92</y><z>-0.984</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.618</x><y>8.08</y><z>0.984</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.595</x><y>41.84</y><z>-6.523</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.595</x><y>8.16</y><z>6.523</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.953</x><y>41.76</y><z>10.737</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.953</x><y>8.24</y><z>-10.737</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-5.877</x><y>41.68</y><z>-9.34</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>5.877</x><y>8.32</y><z>9.34</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>10.759</x><y>41.6</y><z>2.948</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-10.759</x><y>8.4</y><z>-2.948</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-10.03</x><y>41.52</y><z>5.147</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.03</x><y>8.48</y><z>-5.147</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.959</x><y>41.44</y><z>-10.679</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.959</x><y>8.56</y><z>10.679</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>4.338</x><y>41.36</y><z>10.655</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-4.338</x><y>8.64</y><z>-10.655</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-10.498</x><y>41.28</y><z>-4.975</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.498</x><y>8.72</y><z>4.975</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>11.208</x><y>41.2</y><z>-3.456</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-11.208</x><y>8.8</y><z>3.456</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-5.986</x><y>41.12</y><z>10.214</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>5.986</x><y>8.88</y><z>-10.214</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-2.508</x><y>41.04</y><z>-11.68</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>2.508</x><y>8.96</y><z>11.68</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>9.826</x><y>40.96</y><z>6.98</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-9.826</x><y>9.04</y><z>-6.98</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-12.065</x><y>40.88</y><z>1.504</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12.065</x><y>9.12</y><z>-1.504</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>7.948</x><y>40.8</y><z>-9.338</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-7.948</x><y>9.2</y><z>9.338</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0.451</x><y>40.72</y><z>12.356</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-0.451</x><y>9.28</y><z>-12.356</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-8.75</x><y>40.64</y><z>-8.879</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8.75</x><y>9.36</y><z>8.879</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.549</x><y>40.56</y><z>0.642</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.549</x><y>9.44</y><z>-0.642</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-9.762</x><y>40.48</y><z>8.066</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9.762</x><y>9.52</y><z>-8.066</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.763</x><y>40.4</y><z>-12.638</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.763</x><y>9.6</y><z>12.638</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>7.291</x><y>40.32</y><z>10.589</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-7.291</x><y>9.68</y><z>-10.589</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-12.622</x><y>40.24</y><z>-2.904</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12.622</x><y>9.76</y><z>2.904</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>11.35</x><y>40.16</y><z>-6.43</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-11.35</x><y>9.84</y><z>6.43</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.054</x><y>40.08</y><z>12.496</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.054</x><y>9.92</y><z>-12.496</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-5.49</x><y>40</y><z>-12.036</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>5.49</x><y>10</y><z>12.036</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.261</x><y>39.92</y><z>5.202</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.261</x><y>10.08</y><z>-5.202</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-12.639</x><y>39.84</y><z>4.476</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12.639</x><y>10.16</y><z>-4.476</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>6.337</x><y>39.76</y><z>-11.916</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-6.337</x><y>10.24</y><z>11.916</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.398</x><y>39.68</y><z>13.151</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.398</x><y>10.32</y><z>-13.151</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-11.461</x><y>39.6</y><z>-7.449</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>11.461</x><y>10.4</y><z>7.449</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>13.566</x><y>39.52</y><z>-2.263</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-13.566</x><y>10.48</y><z>2.263</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-8.526</x><y>39.44</y><z>10.899</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8.526</x><y>10.56</y><z>-10.899</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.082</x><y>39.36</y><z>-13.879</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.082</x><y>10.64</y><z>13.879</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>10.233</x><y>39.28</y><z>9.559</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-10.233</x><y>10.72</y><z>-9.559</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-14.083</x><y>39.2</y><z>-0.137</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>14.083</x><y>10.8</y><z>0.137</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>10.537</x><y>39.12</y><z>-9.465</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-10.537</x><y>10.88</y><z>9.465</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.384</x><y>39.04</y><z>14.176</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.384</x><y>10.96</y><z>-14.176</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-8.603</x><y>38.96</y><z>-11.45</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8.603</x><y>11.04</y><z>11.45</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>14.154</x><y>38.88</y><z>2.646</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-14.154</x><y>11.12</y><z>-2.646</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-12.29</x><y>38.8</y><z>7.65</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12.29</x><y>11.2</y><z>-7.65</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.915</x><y>38.72</y><z>-14.016</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.915</x><y>11.28</y><z>14.016</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>6.615</x><y>38.64</y><z>13.046</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-6.615</x><y>11.36</y><z>-13.046</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-13.759</x><y>38.56</y><z>-5.178</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>13.759</x><y>11.44</y><z>5.178</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>13.711</x><y>38.48</y><z>-5.504</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-13.711</x><y>11.52</y><z>5.504</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-6.424</x><y>38.4</y><z>13.386</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>6.424</x><y>11.6</y><z>-13.386</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.326</x><y>38.32</y><z>-14.278</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.326</x><y>11.68</y><z>14.278</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.896</x><y>38.24</y><z>7.642</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.896</x><y>11.76</y><z>-7.642</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-14.74</x><y>38.16</y><z>3.09</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>14.74</x><y>11.84</y><z>-3.09</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.822</x><y>38.08</y><z>-12.292</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.822</x><y>11.92</y><z>12.292</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.806</x><y>38</y><z>15.091</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.806</x><y>12</y><z>-15.091</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-11.577</x><y>37.92</y><z>-9.952</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>11.577</x><y>12.08</y><z>9.952</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.326</x><y>37.84</y><z>-0.484</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.326</x><y>12.16</y><z>0.484</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-11.022</x><y>37.76</y><z>10.756</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>11.022</x><y>12.24</y><z>-10.756</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0.865</x><y>37.68</y><z>-15.442</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-0.865</x><y>12.32</y><z>15.442</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>9.835</x><y>37.6</y><z>12.022</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-9.835</x><y>12.4</y><z>-12.022</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-15.436</x><y>37.52</y><z>-2.23</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>15.436</x><y>12.48</y><z>2.23</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.942</x><y>37.44</y><z>-8.818</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.942</x><y>12.56</y><z>8.818</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-3.601</x><y>37.36</y><z>15.306</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>3.601</x><y>12.64</y><z>-15.306</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.715</x><y>37.28</y><z>-13.773</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.715</x><y>12.72</y><z>13.773</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.051</x><y>37.2</y><z>4.964</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.051</x><y>12.8</y><z>-4.964</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-14.507</x><y>37.12</y><z>6.531</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>14.507</x><y>12.88</y><z>-6.531</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>6.309</x><y>37.04</y><z>-14.671</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-6.309</x><y>12.96</y><z>14.671</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>5.278</x><y>36.96</y><z>15.136</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-5.278</x><y>13.04</y><z>-15.136</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-14.168</x><y>36.88</y><z>-7.624</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>14.168</x><y>13.12</y><z>7.624</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.654</x><y>36.8</y><z>-3.963</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.654</x><y>13.2</y><z>3.963</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-8.898</x><y>36.72</y><z>13.545</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8.898</x><y>13.28</y><z>-13.545</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-2.598</x><y>36.64</y><z>-16.055</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>2.598</x><y>13.36</y><z>16.055</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.805</x><y>36.56</y><z>10.119</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.805</x><y>13.44</y><z>-10.119</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-16.334</x><y>36.48</y><z>1.193</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16.334</x><y>13.52</y><z>-1.193</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>11.276</x><y>36.4</y><z>-11.953</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-11.276</x><y>13.6</y><z>11.953</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-0.241</x><y>36.32</y><z>16.486</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>0.241</x><y>13.68</y><z>-16.486</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-10.995</x><y>36.24</y><z>-12.36</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.995</x><y>13.76</y><z>12.36</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>16.51</x><y>36.16</y><z>1.693</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-16.51</x><y>13.84</y><z>-1.693</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-13.361</x><y>36.08</y><z>9.936</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>13.361</x><y>13.92</y><z>-9.936</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.15</x><y>36</y><z>-16.404</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.15</x><y>14</y><z>16.404</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.785</x><y>35.92</y><z>14.268</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.785</x><y>14.08</y><z>-14.268</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-16.166</x><y>35.84</y><z>-4.6</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16.166</x><y>14.16</y><z>4.6</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.074</x><y>35.76</y><z>-7.551</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.074</x><y>14.24</y><z>7.551</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-6.033</x><y>35.68</y><z>15.797</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>6.033</x><y>14.32</y><z>-15.797</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-6.241</x><y>35.6</y><z>-15.77</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>6.241</x><y>14.4</y><z>15.77</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.299</x><y>35.52</y><z>7.434</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.299</x><y>14.48</y><z>-7.434</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-16.35</x><y>35.44</y><z>4.867</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16.35</x><y>14.56</y><z>-4.867</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.794</x><y>35.36</y><z>-14.675</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.794</x><y>14.64</y><z>14.675</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.438</x><y>35.28</y><z>16.808</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.438</x><y>14.72</y><z>-16.808</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-13.927</x><y>35.2</y><z>-10.099</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>13.927</x><y>14.8</y><z>10.099</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>17.138</x><y>35.12</y><z>-1.966</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-17.138</x><y>14.88</y><z>1.966</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-11.34</x><y>35.04</y><z>13.062</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>11.34</x><y>14.96</y><z>-13.062</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-0.463</x><y>34.96</y><z>-17.337</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>0.463</x><y>15.04</y><z>17.337</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.084</x><y>34.88</y><z>12.504</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.084</x><y>15.12</y><z>-12.504</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.402</x><y>34.8</y><z>-1.06</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.402</x><y>15.2</y><z>1.06</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>13.583</x><y>34.72</y><z>-11.001</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-13.583</x><y>15.28</y><z>11.001</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-2.591</x><y>34.64</y><z>17.331</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>2.591</x><y>15.36</y><z>-17.331</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-9.821</x><y>34.56</y><z>-14.565</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9.821</x><y>15.44</y><z>14.565</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>17.123</x><y>34.48</y><z>4.116</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-17.123</x><y>15.52</y><z>-4.116</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-15.444</x><y>34.4</y><z>8.552</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>15.444</x><y>15.6</y><z>-8.552</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>5.624</x><y>34.32</y><z>-16.778</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-5.624</x><y>15.68</y><z>16.778</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>7.203</x><y>34.24</y><z>16.209</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-7.203</x><y>15.76</y><z>-16.209</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-16.298</x><y>34.16</y><z>-7.103</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16.298</x><y>15.84</y><z>7.103</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>16.855</x><y>34.08</y><z>-5.785</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-16.855</x><y>15.92</y><z>5.785</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-8.54</x><y>34</y><z>15.687</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8.54</x><y>16</y><z>-15.687</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.309</x><y>33.92</y><z>-17.374</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.309</x><y>16.08</y><z>17.374</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>14.946</x><y>33.84</y><z>9.923</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-14.946</x><y>16.16</y><z>-9.923</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.762</x><y>33.76</y><z>2.786</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.762</x><y>16.24</y><z>-2.786</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>11.24</x><y>33.68</y><z>-14.083</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-11.24</x><y>16.32</y><z>14.083</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.227</x><y>33.6</y><z>18.015</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.227</x><y>16.4</y><z>-18.015</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-13.101</x><y>33.52</y><z>-12.481</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>13.101</x><y>16.48</y><z>12.481</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>18.128</x><y>33.44</y><z>0.354</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-18.128</x><y>16.56</y><z>-0.354</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-13.634</x><y>33.36</y><z>12.009</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>13.634</x><y>16.64</y><z>-12.009</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.945</x><y>33.28</y><z>-18.101</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.945</x><y>16.72</y><z>18.101</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>10.814</x><y>33.2</y><z>14.69</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-10.814</x><y>16.8</y><z>-14.69</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.933</x><y>33.12</y><z>-3.534</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.933</x><y>16.88</y><z>3.534</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.64</x><y>33.04</y><z>-9.526</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.64</x><y>16.96</y><z>9.526</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-5.108</x><y>32.96</y><z>17.622</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>5.108</x><y>17.04</y><z>-17.622</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-8.153</x><y>32.88</y><z>-16.475</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8.153</x><y>17.12</y><z>16.475</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>17.172</x><y>32.8</y><z>6.654</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-17.172</x><y>17.2</y><z>-6.654</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.188</x><y>32.72</y><z>6.706</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.188</x><y>17.28</y><z>-6.706</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.159</x><y>32.64</y><z>-16.585</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.159</x><y>17.36</y><z>16.585</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>5.196</x><y>32.56</y><z>17.772</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-5.196</x><y>17.44</y><z>-17.772</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-15.864</x><y>32.48</y><z>-9.612</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>15.864</x><y>17.52</y><z>9.612</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>18.222</x><y>32.4</y><z>-3.635</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-18.222</x><y>17.6</y><z>3.635</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-11</x><y>32.32</y><z>15.014</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>11</x><y>17.68</y><z>-15.014</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-2.035</x><y>32.24</y><z>-18.532</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>2.035</x><y>17.76</y><z>18.532</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>14.042</x><y>32.16</y><z>12.311</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-14.042</x><y>17.84</y><z>-12.311</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-18.7</x><y>32.08</y><z>0.408</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>18.7</x><y>17.92</y><z>-0.408</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>13.535</x><y>32</y><z>-12.954</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-13.535</x><y>18</y><z>12.954</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.232</x><y>31.92</y><z>18.724</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.232</x><y>18.08</y><z>-18.724</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-11.758</x><y>31.84</y><z>-14.662</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>11.758</x><y>18.16</y><z>14.662</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>18.602</x><y>31.76</y><z>2.873</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-18.602</x><y>18.24</y><z>-2.873</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-15.682</x><y>31.68</y><z>10.463</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>15.682</x><y>18.32</y><z>-10.463</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>4.502</x><y>31.6</y><z>-18.335</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-4.502</x><y>18.4</y><z>18.335</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>9.079</x><y>31.52</y><z>16.585</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-9.079</x><y>18.48</y><z>-16.585</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.923</x><y>31.44</y><z>-6.106</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.923</x><y>18.56</y><z>6.106</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>17.365</x><y>31.36</y><z>-7.616</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-17.365</x><y>18.64</y><z>7.616</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.671</x><y>31.28</y><z>17.37</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.671</x><y>18.72</y><z>-17.37</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-6.085</x><y>31.2</y><z>-18.015</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>6.085</x><y>18.8</y><z>18.015</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>16.679</x><y>31.12</y><z>9.185</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-16.679</x><y>18.88</y><z>-9.185</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-18.528</x><y>31.04</y><z>4.499</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>18.528</x><y>18.96</y><z>-4.499</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>10.637</x><y>30.96</y><z>-15.854</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-10.637</x><y>19.04</y><z>15.854</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>2.87</x><y>30.88</y><z>18.899</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-2.87</x><y>19.12</y><z>-18.899</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-14.901</x><y>30.8</y><z>-12.013</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>14.901</x><y>19.2</y><z>12.013</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>19.126</x><y>30.72</y><z>-1.209</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-19.126</x><y>19.28</y><z>1.209</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-13.303</x><y>30.64</y><z>13.829</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>13.303</x><y>19.36</y><z>-13.829</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0.469</x><y>30.56</y><z>-19.206</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-0.469</x><y>19.44</y><z>19.206</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.643</x><y>30.48</y><z>14.496</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.643</x><y>19.52</y><z>-14.496</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-19.137</x><y>30.4</y><z>-2.151</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>19.137</x><y>19.6</y><z>2.151</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.582</x><y>30.32</y><z>-11.354</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.582</x><y>19.68</y><z>11.354</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-3.824</x><y>30.24</y><z>18.919</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>3.824</x><y>19.76</y><z>-18.919</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-9.97</x><y>30.16</y><z>-16.552</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9.97</x><y>19.84</y><z>16.552</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>18.553</x><y>30.08</y><z>5.476</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-18.553</x><y>19.92</y><z>-5.476</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.398</x><y>30</y><z>8.504</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.398</x><y>20</y><z>-8.504</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>7.092</x><y>29.92</y><z>-18.042</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-7.092</x><y>20.08</y><z>18.042</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>6.965</x><y>29.84</y><z>18.113</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-6.965</x><y>20.16</y><z>-18.113</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.388</x><y>29.76</y><z>-8.66</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.388</x><y>20.24</y><z>8.66</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>18.69</x><y>29.68</y><z>-5.365</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-18.69</x><y>20.32</y><z>5.365</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-10.167</x><y>29.6</y><z>16.597</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.167</x><y>20.4</y><z>-16.597</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-3.718</x><y>29.52</y><z>-19.124</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>3.718</x><y>20.48</y><z>19.124</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.675</x><y>29.44</y><z>11.601</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.675</x><y>20.56</y><z>-11.601</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-19.413</x><y>29.36</y><z>2.036</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>19.413</x><y>20.64</y><z>-2.036</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.951</x><y>29.28</y><z>-14.627</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.951</x><y>20.72</y><z>14.627</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0.331</x><y>29.2</y><z>19.551</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-0.331</x><y>20.8</y><z>-19.551</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-13.463</x><y>29.12</y><z>-14.205</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>13.463</x><y>20.88</y><z>14.205</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>19.539</x><y>29.04</y><z>1.382</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-19.539</x><y>20.96</y><z>-1.382</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-15.354</x><y>28.96</y><z>12.19</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>15.354</x><y>21.04</y><z>-12.19</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.09</x><y>28.88</y><z>-19.375</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.09</x><y>21.12</y><z>19.375</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>10.818</x><y>28.8</y><z>16.387</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-10.818</x><y>21.2</y><z>-16.387</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-19.061</x><y>28.72</y><z>-4.779</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>19.061</x><y>21.28</y><z>4.779</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>17.297</x><y>28.64</y><z>-9.358</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-17.297</x><y>21.36</y><z>9.358</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-6.437</x><y>28.56</y><z>18.598</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>6.437</x><y>21.44</y><z>-18.598</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.822</x><y>28.48</y><z>-18.075</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.822</x><y>21.52</y><z>18.075</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>17.99</x><y>28.4</y><z>8.05</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-17.99</x><y>21.6</y><z>-8.05</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-18.716</x><y>28.32</y><z>6.221</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>18.716</x><y>21.68</y><z>-6.221</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>9.605</x><y>28.24</y><z>-17.241</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-9.605</x><y>21.76</y><z>17.241</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>4.567</x><y>28.16</y><z>19.214</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-4.567</x><y>21.84</y><z>-19.214</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-16.356</x><y>28.08</y><z>-11.09</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16.356</x><y>21.92</y><z>11.09</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>19.564</x><y>28</y><z>-2.873</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-19.564</x><y>22</y><z>2.873</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-12.493</x><y>27.92</y><z>15.343</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12.493</x><y>22.08</y><z>-15.343</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.153</x><y>27.84</y><z>-19.764</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.153</x><y>22.16</y><z>19.764</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>14.208</x><y>27.76</y><z>13.802</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-14.208</x><y>22.24</y><z>-13.802</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-19.811</x><y>27.68</y><z>-0.58</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>19.811</x><y>22.32</y><z>0.58</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.008</x><y>27.6</y><z>-12.961</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.008</x><y>22.4</y><z>12.961</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-2.312</x><y>27.52</y><z>19.705</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>2.312</x><y>22.48</y><z>-19.705</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-11.612</x><y>27.44</y><z>-16.1</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>11.612</x><y>22.56</y><z>16.1</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>19.447</x><y>27.36</y><z>4.03</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-19.447</x><y>22.64</y><z>-4.03</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.07</x><y>27.28</y><z>10.169</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.07</x><y>22.72</y><z>-10.169</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>5.72</x><y>27.2</y><z>-19.038</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-5.72</x><y>22.8</y><z>19.038</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.646</x><y>27.12</y><z>17.91</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.646</x><y>22.88</y><z>-17.91</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-18.481</x><y>27.04</y><z>-7.369</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>18.481</x><y>22.96</y><z>7.369</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>18.612</x><y>26.96</y><z>-7.053</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-18.612</x><y>23.04</y><z>7.053</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-8.964</x><y>26.88</y><z>17.78</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8.964</x><y>23.12</y><z>-17.78</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-5.403</x><y>26.8</y><z>-19.172</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>5.403</x><y>23.2</y><z>19.172</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>16.94</x><y>26.72</y><z>10.491</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-16.94</x><y>23.28</y><z>-10.491</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-19.585</x><y>26.64</y><z>3.708</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>19.585</x><y>23.36</y><z>-3.708</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>11.94</x><y>26.56</y><z>-15.969</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-11.94</x><y>23.44</y><z>15.969</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.983</x><y>26.48</y><z>19.846</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.983</x><y>23.52</y><z>-19.846</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-14.873</x><y>26.4</y><z>-13.298</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>14.873</x><y>23.6</y><z>13.298</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>19.955</x><y>26.32</y><z>-0.241</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-19.955</x><y>23.68</y><z>0.241</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-14.555</x><y>26.24</y><z>13.66</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>14.555</x><y>23.76</y><z>-13.66</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.506</x><y>26.16</y><z>-19.909</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.506</x><y>23.84</y><z>19.909</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.341</x><y>26.08</y><z>15.701</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.341</x><y>23.92</y><z>-15.701</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-19.71</x><y>26</y><z>-3.242</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>19.71</x><y>24</y><z>3.242</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>16.727</x><y>25.92</y><z>-10.926</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-16.727</x><y>24.08</y><z>10.926</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.954</x><y>25.84</y><z>19.358</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.954</x><y>24.16</y><z>-19.358</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-9.425</x><y>25.76</y><z>-17.624</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9.425</x><y>24.24</y><z>17.624</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>18.857</x><y>25.68</y><z>6.63</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-18.857</x><y>24.32</y><z>-6.63</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-18.385</x><y>25.6</y><z>7.85</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>18.385</x><y>24.4</y><z>-7.85</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.255</x><y>25.52</y><z>-18.209</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.255</x><y>24.48</y><z>18.209</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>6.214</x><y>25.44</y><z>19.005</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-6.214</x><y>24.56</y><z>-19.005</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.421</x><y>25.36</y><z>-9.817</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.421</x><y>24.64</y><z>9.817</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>19.478</x><y>25.28</y><z>-4.529</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-19.478</x><y>24.72</y><z>4.529</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-11.304</x><y>25.2</y><z>16.498</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>11.304</x><y>24.8</y><z>-16.498</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-2.809</x><y>25.12</y><z>-19.801</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>2.809</x><y>24.88</y><z>19.801</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.447</x><y>25.04</y><z>12.704</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.447</x><y>24.96</y><z>-12.704</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-19.971</x><y>24.96</y><z>1.067</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>19.971</x><y>25.04</y><z>-1.067</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>14.005</x><y>24.88</y><z>-14.277</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-14.005</x><y>25.12</y><z>14.277</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-0.683</x><y>24.8</y><z>19.987</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>0.683</x><y>25.2</y><z>-19.987</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-12.997</x><y>24.72</y><z>-15.199</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12.997</x><y>25.28</y><z>15.199</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>19.849</x><y>24.64</y><z>2.427</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-19.849</x><y>25.36</y><z>-2.427</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-16.274</x><y>24.56</y><z>11.617</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16.274</x><y>25.44</y><z>-11.617</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>4.153</x><y>24.48</y><z>-19.557</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-4.153</x><y>25.52</y><z>19.557</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>10.148</x><y>24.4</y><z>17.224</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-10.148</x><y>25.6</y><z>-17.224</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-19.115</x><y>24.32</y><z>-5.845</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>19.115</x><y>25.68</y><z>5.845</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>18.04</x><y>24.24</y><z>-8.601</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-18.04</x><y>25.76</y><z>8.601</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.492</x><y>24.16</y><z>18.525</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.492</x><y>25.84</y><z>-18.525</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-6.988</x><y>24.08</y><z>-18.717</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>6.988</x><y>25.92</y><z>18.717</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>17.792</x><y>24</y><z>9.079</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-17.792</x><y>26</y><z>-9.079</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-19.248</x><y>23.92</y><z>5.323</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>19.248</x><y>26.08</y><z>-5.323</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>10.595</x><y>23.84</y><z>-16.923</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-10.595</x><y>26.16</y><z>16.923</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.618</x><y>23.76</y><z>19.631</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.618</x><y>26.24</y><z>-19.631</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-15.924</x><y>23.68</y><z>-12.028</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>15.924</x><y>26.32</y><z>12.028</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>19.862</x><y>23.6</y><z>-1.887</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-19.862</x><y>26.4</y><z>1.887</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-13.367</x><y>23.52</y><z>14.803</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>13.367</x><y>26.48</y><z>-14.803</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-0.143</x><y>23.44</y><z>-19.939</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>0.143</x><y>26.56</y><z>19.939</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>13.57</x><y>23.36</y><z>14.601</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-13.57</x><y>26.64</y><z>-14.601</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-19.862</x><y>23.28</y><z>-1.599</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>19.862</x><y>26.72</y><z>1.599</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.72</x><y>23.2</y><z>-12.233</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.72</x><y>26.8</y><z>12.233</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-3.327</x><y>23.12</y><z>19.631</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>3.327</x><y>26.88</y><z>-19.631</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-10.803</x><y>23.04</y><z>-16.717</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.803</x><y>26.96</y><z>16.717</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>19.25</x><y>22.96</y><z>5.027</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-19.25</x><y>27.04</y><z>-5.027</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.583</x><y>22.88</y><z>9.293</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.583</x><y>27.12</y><z>-9.293</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>6.685</x><y>22.8</y><z>-18.721</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-6.685</x><y>27.2</y><z>18.721</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>7.713</x><y>22.72</y><z>18.311</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-7.713</x><y>27.28</y><z>-18.311</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-18.048</x><y>22.64</y><z>-8.288</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>18.048</x><y>27.36</y><z>8.288</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>18.898</x><y>22.56</y><z>-6.077</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-18.898</x><y>27.44</y><z>6.077</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-9.825</x><y>22.48</y><z>17.237</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9.825</x><y>27.52</y><z>-17.237</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.397</x><y>22.4</y><z>-19.337</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.397</x><y>27.6</y><z>19.337</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>16.295</x><y>22.32</y><z>11.282</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-16.295</x><y>27.68</y><z>-11.282</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-19.626</x><y>22.24</y><z>2.687</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>19.626</x><y>27.76</y><z>-2.687</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.649</x><y>22.16</y><z>-15.229</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.649</x><y>27.84</y><z>15.229</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0.959</x><y>22.08</y><z>19.762</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-0.959</x><y>27.92</y><z>-19.762</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-14.048</x><y>22</y><z>-13.916</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>14.048</x><y>28</y><z>13.916</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>19.746</x><y>21.92</y><z>0.771</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-19.746</x><y>28.08</y><z>-0.771</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-15.072</x><y>21.84</y><z>12.762</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>15.072</x><y>28.16</y><z>-12.762</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>2.491</x><y>21.76</y><z>-19.578</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-2.491</x><y>28.24</y><z>19.578</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>11.38</x><y>21.68</y><z>16.108</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-11.38</x><y>28.32</y><z>-16.108</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-19.259</x><y>21.6</y><z>-4.188</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>19.259</x><y>28.4</y><z>4.188</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>17.017</x><y>21.52</y><z>-9.914</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-17.017</x><y>28.48</y><z>9.914</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-5.847</x><y>21.44</y><z>18.792</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>5.847</x><y>28.56</y><z>-18.792</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-8.376</x><y>21.36</y><z>-17.793</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8.376</x><y>28.64</y><z>17.793</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>18.182</x><y>21.28</y><z>7.456</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-18.182</x><y>28.72</y><z>-7.456</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-18.429</x><y>21.2</y><z>6.778</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>18.429</x><y>28.8</y><z>-6.778</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>9.003</x><y>21.12</y><z>-17.433</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-9.003</x><y>28.88</y><z>17.433</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>5.133</x><y>21.04</y><z>18.92</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-5.133</x><y>28.96</y><z>-18.92</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-16.551</x><y>20.96</y><z>-10.475</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16.551</x><y>29.04</y><z>10.475</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>19.264</x><y>20.88</y><z>-3.453</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-19.264</x><y>29.12</y><z>3.453</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-11.862</x><y>20.8</y><z>15.545</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>11.862</x><y>29.2</y><z>-15.545</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.753</x><y>20.72</y><z>-19.458</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.753</x><y>29.28</y><z>19.458</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>14.423</x><y>20.64</y><z>13.152</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-14.423</x><y>29.36</y><z>-13.152</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-19.501</x><y>20.56</y><z>0.045</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>19.501</x><y>29.44</y><z>-0.045</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>14.335</x><y>20.48</y><z>-13.193</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-14.335</x><y>29.52</y><z>13.193</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.657</x><y>20.4</y><z>19.393</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.657</x><y>29.6</y><z>-19.393</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-11.866</x><y>20.32</y><z>-15.404</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>11.866</x><y>29.68</y><z>15.404</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>19.136</x><y>20.24</y><z>3.339</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-19.136</x><y>29.76</y><z>-3.339</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-16.349</x><y>20.16</y><z>10.453</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16.349</x><y>29.84</y><z>-10.453</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>4.989</x><y>20.08</y><z>-18.732</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-4.989</x><y>29.92</y><z>18.732</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.965</x><y>20</y><z>17.165</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.965</x><y>30</y><z>-17.165</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-18.186</x><y>19.92</y><z>-6.594</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>18.186</x><y>30.08</y><z>6.594</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>17.844</x><y>19.84</y><z>-7.414</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-17.844</x><y>30.16</y><z>7.414</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-8.141</x><y>19.76</y><z>17.501</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8.141</x><y>30.24</y><z>-17.501</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-5.812</x><y>19.68</y><z>-18.382</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>5.812</x><y>30.32</y><z>18.382</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>16.684</x><y>19.6</y><z>9.617</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-16.684</x><y>30.4</y><z>-9.617</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-18.776</x><y>19.52</y><z>4.173</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>18.776</x><y>30.48</y><z>-4.173</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>11.013</x><y>19.44</y><z>-15.742</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-11.013</x><y>30.56</y><z>15.742</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>2.51</x><y>19.36</y><z>19.023</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-2.51</x><y>30.64</y><z>-19.023</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-14.683</x><y>19.28</y><z>-12.317</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>14.683</x><y>30.72</y><z>12.317</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>19.122</x><y>19.2</y><z>-0.835</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-19.122</x><y>30.8</y><z>0.835</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-13.519</x><y>19.12</y><z>13.515</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>13.519</x><y>30.88</y><z>-13.515</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0.838</x><y>19.04</y><z>-19.073</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-0.838</x><y>30.96</y><z>19.073</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.25</x><y>18.96</y><z>14.611</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.25</x><y>31.04</y><z>-14.611</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-18.876</x><y>18.88</y><z>-2.496</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>18.876</x><y>31.12</y><z>2.496</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.583</x><y>18.8</y><z>-10.896</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.583</x><y>31.2</y><z>10.896</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.125</x><y>18.72</y><z>18.535</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.125</x><y>31.28</y><z>-18.535</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-9.465</x><y>18.64</y><z>-16.43</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9.465</x><y>31.36</y><z>16.43</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>18.052</x><y>18.56</y><z>5.713</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-18.052</x><y>31.44</y><z>-5.713</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.146</x><y>18.48</y><z>7.97</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.146</x><y>31.52</y><z>-7.97</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>7.249</x><y>18.4</y><z>-17.433</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-7.249</x><y>31.6</y><z>17.433</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>6.421</x><y>18.32</y><z>17.724</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-6.421</x><y>31.68</y><z>-17.724</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-16.682</x><y>18.24</y><z>-8.719</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16.682</x><y>31.76</y><z>8.719</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>18.162</x><y>18.16</y><z>-4.832</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-18.162</x><y>31.84</y><z>4.832</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-10.112</x><y>18.08</y><z>15.807</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.112</x><y>31.92</y><z>-15.807</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-3.216</x><y>18</y><z>-18.457</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>3.216</x><y>32</y><z>18.457</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>14.815</x><y>17.92</y><z>11.419</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-14.815</x><y>32.08</y><z>-11.419</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-18.607</x><y>17.84</y><z>1.585</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>18.607</x><y>32.16</y><z>-1.585</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.629</x><y>17.76</y><z>-13.715</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.629</x><y>32.24</y><z>13.715</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-0.048</x><y>17.68</y><z>18.612</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>0.048</x><y>32.32</y><z>-18.612</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-12.516</x><y>17.6</y><z>-13.733</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12.516</x><y>32.4</y><z>13.733</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>18.473</x><y>17.52</y><z>1.669</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-18.473</x><y>32.48</y><z>-1.669</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-14.723</x><y>17.44</y><z>11.228</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>14.723</x><y>32.56</y><z>-11.228</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.266</x><y>17.36</y><z>-18.192</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.266</x><y>32.64</y><z>18.192</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>9.862</x><y>17.28</y><z>15.593</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-9.862</x><y>32.72</y><z>-15.593</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.773</x><y>17.2</y><z>-4.827</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.773</x><y>32.8</y><z>4.827</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>16.335</x><y>17.12</y><z>-8.43</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-16.335</x><y>32.88</y><z>8.43</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-6.338</x><y>17.04</y><z>17.218</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>6.338</x><y>32.96</y><z>-17.218</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-6.944</x><y>16.96</y><z>-16.945</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>6.944</x><y>33.04</y><z>16.945</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>16.535</x><y>16.88</y><z>7.789</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-16.535</x><y>33.12</y><z>-7.789</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.42</x><y>16.8</y><z>5.415</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.42</x><y>33.2</y><z>-5.415</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>9.169</x><y>16.72</y><z>-15.728</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-9.169</x><y>33.28</y><z>15.728</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.856</x><y>16.64</y><z>17.755</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.856</x><y>33.36</y><z>-17.755</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-14.806</x><y>16.56</y><z>-10.466</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>14.806</x><y>33.44</y><z>10.466</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>17.95</x><y>16.48</y><z>-2.279</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-17.95</x><y>33.52</y><z>2.279</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-11.672</x><y>16.4</y><z>13.777</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>11.672</x><y>33.6</y><z>-13.777</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-0.698</x><y>16.32</y><z>-18.005</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>0.698</x><y>33.68</y><z>18.005</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.65</x><y>16.24</y><z>12.777</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.65</x><y>33.76</y><z>-12.777</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.919</x><y>16.16</y><z>-0.875</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.919</x><y>33.84</y><z>0.875</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>13.773</x><y>16.08</y><z>-11.434</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-13.773</x><y>33.92</y><z>11.434</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-2.427</x><y>16</y><z>17.695</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>2.427</x><y>34</y><z>-17.695</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-10.14</x><y>15.92</y><z>-14.654</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.14</x><y>34.08</y><z>14.654</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>17.335</x><y>15.84</y><z>3.947</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-17.335</x><y>34.16</y><z>-3.947</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-15.413</x><y>15.76</y><z>8.779</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>15.413</x><y>34.24</y><z>-8.779</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>5.422</x><y>15.68</y><z>-16.845</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-5.422</x><y>34.32</y><z>16.845</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>7.363</x><y>15.6</y><z>16.045</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-7.363</x><y>34.4</y><z>-16.045</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-16.228</x><y>15.52</y><z>-6.841</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16.228</x><y>34.48</y><z>6.841</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>16.546</x><y>15.44</y><z>-5.903</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-16.546</x><y>34.56</y><z>5.903</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-8.192</x><y>15.36</y><z>15.491</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>8.192</x><y>34.64</y><z>-15.491</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.412</x><y>15.28</y><z>-16.913</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.412</x><y>34.72</y><z>16.913</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>14.64</x><y>15.2</y><z>9.467</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-14.64</x><y>34.8</y><z>-9.467</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-17.146</x><y>15.12</y><z>2.901</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>17.146</x><y>34.88</y><z>-2.901</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>10.655</x><y>15.04</y><z>-13.685</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-10.655</x><y>34.96</y><z>13.685</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.384</x><y>14.96</y><z>17.242</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.384</x><y>35.04</y><z>-17.242</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-12.633</x><y>14.88</y><z>-11.747</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12.633</x><y>35.12</y><z>11.747</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>17.203</x><y>14.8</y><z>0.128</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-17.203</x><y>35.2</y><z>-0.128</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-12.736</x><y>14.72</y><z>11.494</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12.736</x><y>35.28</y><z>-11.494</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.623</x><y>14.64</y><z>-17.03</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.623</x><y>35.36</y><z>17.03</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>10.278</x><y>14.56</y><z>13.615</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-10.278</x><y>35.44</y><z>-13.615</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-16.727</x><y>14.48</y><z>-3.088</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16.727</x><y>35.52</y><z>3.088</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>14.377</x><y>14.4</y><z>-8.996</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-14.377</x><y>35.6</y><z>8.996</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.511</x><y>14.32</y><z>16.297</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.511</x><y>35.68</y><z>-16.297</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.659</x><y>14.24</y><z>-15.019</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.659</x><y>35.76</y><z>15.019</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.744</x><y>14.16</y><z>5.883</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.744</x><y>35.84</y><z>-5.883</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-15.535</x><y>14.08</y><z>6.278</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>15.535</x><y>35.92</y><z>-6.278</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>7.192</x><y>14</y><z>-15.076</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-7.192</x><y>36</y><z>15.076</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>4.865</x><y>13.92</y><z>15.924</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-4.865</x><y>36.08</y><z>-15.924</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-14.297</x><y>13.84</y><z>-8.429</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>14.297</x><y>36.16</y><z>8.429</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>16.183</x><y>13.76</y><z>-3.432</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-16.183</x><y>36.24</y><z>3.432</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-9.583</x><y>13.68</y><z>13.417</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9.583</x><y>36.32</y><z>-13.417</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.99</x><y>13.6</y><z>-16.312</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.99</x><y>36.4</y><z>16.312</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.444</x><y>13.52</y><z>10.647</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.444</x><y>36.48</y><z>-10.647</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-16.311</x><y>13.44</y><z>0.553</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>16.311</x><y>36.56</y><z>-0.553</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>11.613</x><y>13.36</y><z>-11.386</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-11.613</x><y>36.64</y><z>11.386</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-0.869</x><y>13.28</y><z>16.183</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>0.869</x><y>36.72</y><z>-16.183</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-10.254</x><y>13.2</y><z>-12.475</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.254</x><y>36.8</y><z>12.475</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.929</x><y>13.12</y><z>2.264</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.929</x><y>36.88</y><z>-2.264</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-13.226</x><y>13.04</y><z>9.057</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>13.226</x><y>36.96</y><z>-9.057</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.621</x><y>12.96</y><z>-15.554</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.621</x><y>37.04</y><z>15.554</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>7.807</x><y>12.88</y><z>13.862</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-7.807</x><y>37.12</y><z>-13.862</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-15.062</x><y>12.8</y><z>-4.929</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>15.062</x><y>37.2</y><z>4.929</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>14.379</x><y>12.72</y><z>-6.514</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-14.379</x><y>37.28</y><z>6.514</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-6.178</x><y>12.64</y><z>14.459</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>6.178</x><y>37.36</y><z>-14.459</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-5.19</x><y>12.56</y><z>-14.775</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>5.19</x><y>37.44</y><z>14.775</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>13.751</x><y>12.48</y><z>7.359</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-13.751</x><y>37.52</y><z>-7.359</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-15.048</x><y>12.4</y><z>3.847</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>15.048</x><y>37.6</y><z>-3.847</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.462</x><y>12.32</y><z>-12.947</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.462</x><y>37.68</y><z>12.947</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>2.495</x><y>12.24</y><z>15.197</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-2.495</x><y>37.76</y><z>-15.197</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-12.053</x><y>12.16</y><z>-9.479</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12.053</x><y>37.84</y><z>9.479</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>15.224</x><y>12.08</y><z>-1.147</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-15.224</x><y>37.92</y><z>1.147</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-10.404</x><y>12</y><z>11.08</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.404</x><y>38</y><z>-11.08</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0.187</x><y>11.92</y><z>-15.129</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-0.187</x><y>38.08</y><z>15.129</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>10.035</x><y>11.84</y><z>11.23</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-10.035</x><y>38.16</y><z>-11.23</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-14.915</x><y>11.76</y><z>-1.495</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>14.915</x><y>38.24</y><z>1.495</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>11.951</x><y>11.68</y><z>-8.931</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-11.951</x><y>38.32</y><z>8.931</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-2.766</x><y>11.6</y><z>14.587</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>2.766</x><y>38.4</y><z>-14.587</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.776</x><y>11.52</y><z>-12.563</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.776</x><y>38.48</y><z>12.563</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>14.149</x><y>11.44</y><z>3.991</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-14.149</x><y>38.56</y><z>-3.991</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-13.063</x><y>11.36</y><z>6.581</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>13.063</x><y>38.64</y><z>-6.581</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>5.16</x><y>11.28</y><z>-13.606</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-5.16</x><y>38.72</y><z>13.606</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>5.358</x><y>11.2</y><z>13.448</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-5.358</x><y>38.8</y><z>-13.448</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-12.966</x><y>11.12</y><z>-6.264</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12.966</x><y>38.88</y><z>6.264</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>13.717</x><y>11.04</y><z>-4.117</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-13.717</x><y>38.96</y><z>4.117</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.293</x><y>10.96</y><z>12.235</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.293</x><y>39.04</y><z>-12.235</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-2.871</x><y>10.88</y><z>-13.87</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>2.871</x><y>39.12</y><z>13.87</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>11.421</x><y>10.8</y><z>8.242</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-11.421</x><y>39.2</y><z>-8.242</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-13.908</x><y>10.72</y><z>1.628</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>13.908</x><y>39.28</y><z>-1.628</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>9.102</x><y>10.64</y><z>-10.533</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-9.102</x><y>39.36</y><z>10.533</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0.401</x><y>10.56</y><z>13.832</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-0.401</x><y>39.44</y><z>-13.832</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-9.581</x><y>10.48</y><z>-9.868</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9.581</x><y>39.52</y><z>9.868</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>13.646</x><y>10.4</y><z>0.8</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-13.646</x><y>39.6</y><z>-0.8</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-10.535</x><y>10.32</y><z>8.573</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.535</x><y>39.68</y><z>-8.573</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.964</x><y>10.24</y><z>-13.352</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.964</x><y>39.76</y><z>13.352</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>7.521</x><y>10.16</y><z>11.1</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-7.521</x><y>39.84</y><z>-11.1</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-12.957</x><y>10.08</y><z>-3.083</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12.957</x><y>39.92</y><z>3.083</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>11.558</x><y>10</y><z>-6.435</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-11.558</x><y>40</y><z>6.435</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.147</x><y>9.92</y><z>12.466</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.147</x><y>40.08</y><z>-12.466</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-5.325</x><y>9.84</y><z>-11.909</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>5.325</x><y>40.16</y><z>11.909</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>11.885</x><y>9.76</y><z>5.147</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-11.885</x><y>40.24</y><z>-5.147</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-12.151</x><y>9.68</y><z>4.202</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12.151</x><y>40.32</y><z>-4.202</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>6.076</x><y>9.6</y><z>-11.222</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-6.076</x><y>40.4</y><z>11.222</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.077</x><y>9.52</y><z>12.284</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.077</x><y>40.48</y><z>-12.284</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-10.484</x><y>9.44</y><z>-6.926</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.484</x><y>40.56</y><z>6.926</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>12.311</x><y>9.36</y><z>-1.96</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-12.311</x><y>40.64</y><z>1.96</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.691</x><y>9.28</y><z>9.682</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.691</x><y>40.72</y><z>-9.682</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-0.862</x><y>9.2</y><z>-12.232</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>0.862</x><y>40.8</y><z>12.232</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.823</x><y>9.12</y><z>8.366</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.823</x><y>40.88</y><z>-8.366</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-12.051</x><y>9.04</y><z>-0.207</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>12.051</x><y>40.96</y><z>0.207</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.947</x><y>8.96</y><z>-7.917</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.947</x><y>41.04</y><z>7.917</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.238</x><y>8.88</y><z>11.773</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.238</x><y>41.12</y><z>-11.773</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-6.975</x><y>8.8</y><z>-9.429</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>6.975</x><y>41.2</y><z>9.429</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>11.403</x><y>8.72</y><z>2.22</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-11.403</x><y>41.28</y><z>-2.22</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-9.812</x><y>8.64</y><z>6.007</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9.812</x><y>41.36</y><z>-6.007</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.146</x><y>8.56</y><z>-10.947</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.146</x><y>41.44</y><z>10.947</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>5.023</x><y>8.48</y><z>10.093</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-5.023</x><y>41.52</y><z>-10.093</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-10.411</x><y>8.4</y><z>-4.006</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.411</x><y>41.6</y><z>4.006</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>10.271</x><y>8.32</y><z>-4.034</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-10.271</x><y>41.68</y><z>4.034</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.795</x><y>8.24</y><z>9.804</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.795</x><y>41.76</y><z>-9.804</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-3.051</x><y>8.16</y><z>-10.349</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>3.051</x><y>41.84</y><z>10.349</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>9.133</x><y>8.08</y><z>5.505</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-9.133</x><y>41.92</y><z>-5.505</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-10.327</x><y>8</y><z>2.085</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>10.327</x><y>42</y><z>-2.085</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>6.13</x><y>7.92</y><z>-8.408</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-6.13</x><y>42.08</y><z>8.408</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.145</x><y>7.84</y><z>10.209</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.145</x><y>42.16</y><z>-10.209</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.639</x><y>7.76</y><z>-6.666</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.639</x><y>42.24</y><z>6.666</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>9.998</x><y>7.68</y><z>-0.241</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-9.998</x><y>42.32</y><z>0.241</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.108</x><y>7.6</y><z>6.834</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.108</x><y>42.4</y><z>-6.834</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0.616</x><y>7.52</y><z>-9.699</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-0.616</x><y>42.48</y><z>9.699</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>6.006</x><y>7.44</y><z>7.455</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-6.006</x><y>42.56</y><z>-7.455</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-9.318</x><y>7.36</y><z>-1.417</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>9.318</x><y>42.64</y><z>1.417</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>7.702</x><y>7.28</y><z>-5.165</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-7.702</x><y>42.72</y><z>5.165</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-2.154</x><y>7.2</y><z>8.861</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>2.154</x><y>42.8</y><z>-8.861</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.321</x><y>7.12</y><z>-7.851</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.321</x><y>42.88</y><z>7.851</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>8.336</x><y>7.04</y><z>2.818</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-8.336</x><y>42.96</y><z>-2.818</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.9</x><y>6.96</y><z>3.486</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.9</x><y>43.04</y><z>-3.486</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.402</x><y>6.88</y><z>-7.752</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.402</x><y>43.12</y><z>7.752</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>2.672</x><y>6.8</y><z>7.85</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-2.672</x><y>43.2</y><z>-7.85</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.117</x><y>6.72</y><z>-3.898</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.117</x><y>43.28</y><z>3.898</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>7.703</x><y>6.64</y><z>-1.889</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-7.703</x><y>43.36</y><z>1.889</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.3</x><y>6.56</y><z>6.44</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.3</x><y>43.44</y><z>-6.44</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.151</x><y>6.48</y><z>-7.462</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.151</x><y>43.52</y><z>7.462</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>5.734</x><y>6.4</y><z>4.601</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-5.734</x><y>43.6</y><z>-4.601</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-7.13</x><y>6.32</y><z>0.467</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>7.13</x><y>43.68</y><z>-0.467</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>4.795</x><y>6.24</y><z>-5.007</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-4.795</x><y>43.76</y><z>5.007</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-0.148</x><y>6.16</y><z>6.711</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>0.148</x><y>43.84</y><z>-6.711</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.273</x><y>6.08</y><z>-4.876</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.273</x><y>43.92</y><z>4.876</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>6.208</x><y>6</y><z>0.683</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-6.208</x><y>44</y><z>-0.683</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.838</x><y>5.92</y><z>3.542</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.838</x><y>44.08</y><z>-3.542</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.123</x><y>5.84</y><z>-5.624</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.123</x><y>44.16</y><z>5.624</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>2.829</x><y>5.76</y><z>4.671</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-2.829</x><y>44.24</y><z>-4.671</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-4.963</x><y>5.68</y><z>-1.452</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>4.963</x><y>44.32</y><z>1.452</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>4.363</x><y>5.6</y><z>-2.145</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-4.363</x><y>44.4</y><z>2.145</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.648</x><y>5.52</y><z>4.221</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.648</x><y>44.48</y><z>-4.221</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.506</x><y>5.44</y><z>-3.891</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.506</x><y>44.56</y><z>3.891</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>3.385</x><y>5.36</y><z>1.676</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-3.385</x><y>44.64</y><z>-1.676</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-3.203</x><y>5.28</y><z>0.928</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>3.203</x><y>44.72</y><z>-0.928</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>1.468</x><y>5.2</y><z>-2.409</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-1.468</x><y>44.8</y><z>2.409</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>0.422</x><y>5.12</y><z>2.146</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>-0.422</x><y>44.88</y><z>-2.146</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
  <agent>
    <initialConditions>
      <position><x>-1.018</x><y>5.04</y><z>-0.75</z></position>
      <direction><x>0</x><y>0</y><z>0</z></direction>
      <radius>0.5</radius> <speed>0</speed>
    </initialConditions>
    <goalSequence>
      <seekStaticTarget>
        <targetLocation><x>1.018</x><y>44.96</y><z>0.75</z></targetLocation>
        <desiredSpeed>1.3</desiredSpeed> <timeDuration>600</timeDuration>
      </seekStaticTarget>
    </goalSequence>
  </agent>
</SteerBenchTestCase>
