<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="planners" label="Planners"/>
  <category-def name="skills" label="Skills"/>
  <category-def name="radios" label="Radios"/>
  <category-def name="tools" label="Tools"/>

  <feature id="org.pitchwork.example.roomy.feature"><category name="planners"/></feature>
  <feature id="org.pitchwork.example.drills.feature"><category name="skills"/></feature>
  <feature id="org.pitchwork.radio.serial.feature"><category name="radios"/></feature>
  <feature id="org.pitchwork.radio.udp.feature"><category name="radios"/></feature>
  <feature id="org.pitchwork.radio.xbee.feature"><category name="radios"/></feature>
  <feature id="org.pitchwork.monitor.feature"><category name="tools"/></feature>
</site>
