package org.pitchwork.benchmarks.driving;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.MotionLimits;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.Simulator;

/** Drives the opponents from one random point to the next, at 1 to 3 m/s and blind to everyone. */
final class Wanderers implements Runnable {
  private static final MotionLimits LIMITS = RobotSpec.SSL.limits();
  private static final double THERE = 0.2;

  private final Simulator simulator;
  private final Rectangle area;
  private final SplittableRandom random;
  private final List<Walk> walks = new ArrayList<>();

  private record Walk(Vec2 to, double speed, Twist command) {}

  Wanderers(Simulator simulator, Rectangle area, SplittableRandom random) {
    this.simulator = simulator;
    this.area = area;
    this.random = random;
  }

  @Override
  public void run() {
    var commands = new ArrayList<RobotCommand>();
    for (Robot robot : simulator.truth().robots(TeamColor.YELLOW)) {
      if (robot.id() == walks.size()) {
        walks.add(new Walk(robot.position(), 0, Twist.ZERO));
      }
      Walk walk = walks.get(robot.id());
      if (walk.to().distanceTo(robot.position()) < THERE) {
        walk =
            new Walk(
                Drills.pointIn(area, random), random.nextDouble(1, LIMITS.speed()), walk.command());
      }
      Vec2 way = walk.to().minus(robot.position());
      double speed = Math.min(walk.speed(), Math.sqrt(LIMITS.braking() * way.length()));
      Twist command =
          LIMITS.approach(walk.command(), new Twist(way.withLength(speed), 0), Simulator.FRAME);
      walks.set(robot.id(), new Walk(walk.to(), walk.speed(), command));
      commands.add(
          new RobotCommand(
              robot.id(),
              command.toBody(robot.pose().heading()),
              WheelSpeeds.of(0.0, 0.0, 0.0, 0.0),
              Optional.empty(),
              0));
    }
    simulator.radio(TeamColor.YELLOW).send(commands);
  }
}
