<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pitchwork.monitor.feature" label="BehaviorTree.CPP monitor" version="1.0.0.qualifier" provider-name="Pitchwork">
  <description>Attaches to running BehaviorTree.CPP 4 programs, and opens their logs.</description>

  <plugin id="org.pitchwork.monitor" version="0.0.0"/>
  <plugin id="org.pitchwork.ui.monitor" version="0.0.0"/>
  <plugin id="org.zeromq.jeromq" version="0.0.0"/>
</feature>
