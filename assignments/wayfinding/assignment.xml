<?xml version="1.0" encoding="UTF-8"?>
<!-- Only the reference is given the planned route. The criterion rules out going through walls. -->
<assignment name="Finding the way" reference="orca" routes="false" tolerance="0.05"
            starter="starter.cpp" maxTime="300" cpuSeconds="30">
  <handout file="README.md"/>
  <criteria><maxContactDepth>0.1</maxContactDepth></criteria>

  <case file="long-wall" points="10"/>
  <case file="dead-end" points="15"/>
  <case file="spiral" points="10"/>
  <case file="maze" points="15"/>

  <case file="hidden/two-doors.xml" points="25" hidden="true"/>
  <case file="hidden/errands.xml" points="25" hidden="true"/>
</assignment>
