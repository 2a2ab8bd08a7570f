<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.pitchwork.runtime.feature" label="Pitchwork runtime" version="1.0.0.qualifier" provider-name="Pitchwork">
  <description>The control cycle, the command line, the simulator and the plugins of the default team.</description>

  <plugin id="org.pitchwork.api" version="0.0.0"/>
  <plugin id="org.pitchwork.avoidance.fuzzy" version="0.0.0"/>
  <plugin id="org.pitchwork.avoidance.none" version="0.0.0"/>
  <plugin id="org.pitchwork.avoidance.trajectory" version="0.0.0"/>
  <plugin id="org.pitchwork.base" version="0.0.0"/>
  <plugin id="org.pitchwork.cli" version="0.0.0"/>
  <plugin id="org.pitchwork.control.fuzzy" version="0.0.0"/>
  <plugin id="org.pitchwork.control.nmpc" version="0.0.0"/>
  <plugin id="org.pitchwork.control.optimal" version="0.0.0"/>
  <plugin id="org.pitchwork.control.pid" version="0.0.0"/>
  <plugin id="org.pitchwork.core" version="0.0.0"/>
  <plugin id="org.pitchwork.drive.holonomic" version="0.0.0"/>
  <plugin id="org.pitchwork.fuzzy" version="0.0.0"/>
  <plugin id="org.pitchwork.geometry" version="0.0.0"/>
  <plugin id="org.pitchwork.calibration" version="0.0.0"/>
  <plugin id="org.pitchwork.lab" version="0.0.0"/>
  <plugin id="org.pitchwork.match" version="0.0.0"/>
  <plugin id="org.pitchwork.motion.support" version="0.0.0"/>
  <plugin id="org.pitchwork.mpc.support" version="0.0.0"/>
  <plugin id="org.pitchwork.navigation" version="0.0.0"/>
  <plugin id="org.pitchwork.planner.baseline" version="0.0.0"/>
  <plugin id="org.pitchwork.planner.rrt" version="0.0.0"/>
  <plugin id="org.pitchwork.planner.tangent" version="0.0.0"/>
  <plugin id="org.pitchwork.provisioning" version="0.0.0"/>
  <plugin id="org.pitchwork.recording" version="0.0.0"/>
  <plugin id="org.pitchwork.runtime" version="0.0.0"/>
  <plugin id="org.pitchwork.sim" version="0.0.0"/>
  <plugin id="org.pitchwork.soccer" version="0.0.0"/>
  <plugin id="org.pitchwork.ssl" version="0.0.0"/>
  <plugin id="org.pitchwork.start" version="0.0.0"/>
  <plugin id="org.pitchwork.testkit" version="0.0.0"/>
  <plugin id="org.pitchwork.testkit.scenario" version="0.0.0"/>
  <plugin id="org.pitchwork.tracker.kalman" version="0.0.0"/>
  <plugin id="org.pitchwork.tree" version="0.0.0"/>
  <plugin id="org.pitchwork.tree.fuzzy" version="0.0.0"/>
  <plugin id="org.pitchwork.tree.script" version="0.0.0"/>
  <plugin id="org.pitchwork.tree.xml" version="0.0.0"/>

  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
</feature>
