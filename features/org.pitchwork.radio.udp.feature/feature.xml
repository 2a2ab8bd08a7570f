<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pitchwork.radio.udp.feature" label="Pitchwork Wi-Fi radio" version="1.0.0.qualifier" provider-name="Pitchwork">
  <description>Drives real robots on Wi-Fi.</description>

  <plugin id="org.pitchwork.radio.support" version="0.0.0"/>
  <plugin id="org.pitchwork.radio.udp" version="0.0.0"/>
</feature>
