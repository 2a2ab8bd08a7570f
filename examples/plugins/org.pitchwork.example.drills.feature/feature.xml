<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pitchwork.example.drills.feature" label="Pitchwork drills" version="1.0.0.qualifier" provider-name="Pitchwork">
  <description>Driving drills that show how well robots follow a course.</description>

  <plugin id="org.pitchwork.example.drills" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
</feature>
