<?xml version="1.0" encoding="UTF-8"?>
<!-- The marks start above what the module that steersim writes for a new user scores, and never
     below 60, which is about what merely backing away from neighbours scores. -->
<assignment name="Avoiding each other" reference="submissions/look-ahead.cpp" tolerance="0.05"
            zeroScore="60" starter="starter.cpp" maxTime="180" cpuSeconds="30">
  <handout file="README.md"/>

  <case file="head-on" points="10" zeroScore="81">
    <criteria><maxCollisions>0</maxCollisions></criteria>
  </case>
  <case file="four-way-meeting" points="10" zeroScore="78"/>
  <case file="crossing-streams" points="15" zeroScore="63"/>
  <case file="hallway-two-way" points="15"/>

  <case file="hidden/three-sizes.xml" points="15" zeroScore="74" hidden="true"/>
  <case file="hidden/passage.xml" points="15" zeroScore="75" hidden="true" seeds="3"/>
  <case file="hidden/junction.xml" points="20" zeroScore="62" hidden="true" seeds="3"/>
</assignment>
