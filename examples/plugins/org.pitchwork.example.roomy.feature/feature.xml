<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pitchwork.example.roomy.feature" label="Pitchwork roomy planner" version="1.0.0.qualifier" provider-name="Pitchwork">
  <description>A planner that trades length for room, for robots that follow paths loosely.</description>

  <plugin id="org.pitchwork.example.roomy" version="0.0.0"/>
</feature>
