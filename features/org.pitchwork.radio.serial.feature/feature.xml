<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pitchwork.radio.serial.feature" label="Pitchwork serial radio" version="1.0.0.qualifier" provider-name="Pitchwork">
  <description>Drives real robots through a base station on a serial port.</description>

  <plugin id="org.pitchwork.radio.serial" version="0.0.0"/>
  <plugin id="org.pitchwork.radio.support" version="0.0.0"/>
  <plugin id="org.pitchwork.serial.support" version="0.0.0"/>
</feature>
