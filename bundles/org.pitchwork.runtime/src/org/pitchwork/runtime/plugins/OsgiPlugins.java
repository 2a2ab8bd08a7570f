package org.pitchwork.runtime.plugins;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.api.control.AvoidanceControllerFactory;
import org.pitchwork.api.control.MotionControllerFactory;
import org.pitchwork.api.drive.DriveKinematicsFactory;
import org.pitchwork.api.planning.PathPlannerFactory;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.api.referee.RefereeSourceFactory;
import org.pitchwork.api.tracking.WorldTrackerFactory;
import org.pitchwork.api.vision.VisionSourceFactory;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.tree.NodeLibrary;

/** Keeps the registry in step with the OSGi services. */
@Component(
    service = Plugins.class,
    immediate = true,
    reference = {
      @Reference(
          name = "vision",
          service = VisionSourceFactory.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          unbind = "unbind"),
      @Reference(
          name = "referee",
          service = RefereeSourceFactory.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          unbind = "unbind"),
      @Reference(
          name = "tracker",
          service = WorldTrackerFactory.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          unbind = "unbind"),
      @Reference(
          name = "nodes",
          service = NodeLibrary.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          unbind = "unbind"),
      @Reference(
          name = "planner",
          service = PathPlannerFactory.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          unbind = "unbind"),
      @Reference(
          name = "controller",
          service = MotionControllerFactory.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          unbind = "unbind"),
      @Reference(
          name = "avoidance",
          service = AvoidanceControllerFactory.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          unbind = "unbind"),
      @Reference(
          name = "drive",
          service = DriveKinematicsFactory.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          unbind = "unbind"),
      @Reference(
          name = "codec",
          service = RobotCodec.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          unbind = "unbind"),
      @Reference(
          name = "radio",
          service = RadioTransportFactory.class,
          cardinality = MULTIPLE,
          policy = DYNAMIC,
          bind = "bind",
          unbind = "unbind")
    })
public final class OsgiPlugins extends Plugins {
  void bind(Plugin plugin) {
    add(plugin);
  }

  void unbind(Plugin plugin) {
    remove(plugin);
  }
}
