package org.pitchwork.benchmarks.vision;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Twist;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.sim.Simulator;
import org.pitchwork.testkit.FakeContext;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/** A tracker on a simulator, with commands that come from the experiment and not a tree. */
final class Watcher {
  static final Plugins PLUGINS = Plugins.of(ClasspathPlugins.load());

  final FakeContext context = new FakeContext();
  final WorldTracker tracker;
  private final Simulator simulator;
  private final VisionSource vision;

  /** Blue's robots get the commands; a yellow watcher sees them as opponents. */
  Watcher(Simulator simulator, TeamColor team) {
    this.simulator = simulator;
    tracker = PLUGINS.require(Slot.TRACKER, "kalman").create(context.withTeam(team));
    vision = simulator.openVision();
  }

  static RobotCommand command(int id, Twist velocity, Optional<Kick> kick) {
    return new RobotCommand(id, velocity, WheelSpeeds.of(), kick, 0);
  }

  /** Sends the commands, lets one frame pass, and has the tracker take in what has come. */
  void step(List<RobotCommand> commands) {
    simulator.radio(TeamColor.BLUE).send(commands);
    if (context.team() == TeamColor.BLUE) {
      tracker.commanded(simulator.clock().now(), commands);
    }
    simulator.advance(Simulator.FRAME);
    vision.poll().forEach(tracker::observe);
    simulator.radio(context.team()).poll().forEach(tracker::heard);
  }

  Optional<Estimate> predicted() {
    return tracker.predict(simulator.clock().now());
  }
}
