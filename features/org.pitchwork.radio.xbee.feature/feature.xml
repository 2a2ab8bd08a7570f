<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pitchwork.radio.xbee.feature" label="Pitchwork XBee radio" version="1.0.0.qualifier" provider-name="Pitchwork">
  <description>Drives real robots through an XBee module.</description>

  <plugin id="org.pitchwork.radio.support" version="0.0.0"/>
  <plugin id="org.pitchwork.radio.xbee" version="0.0.0"/>
  <plugin id="org.pitchwork.serial.support" version="0.0.0"/>
</feature>
