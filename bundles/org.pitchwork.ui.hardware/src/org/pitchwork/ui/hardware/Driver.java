package org.pitchwork.ui.hardware;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.Words;

/**
 * Turns keys and buttons into wishes for the chosen robot. Each call must be repeated every frame.
 */
final class Driver {
  /** Radians a second for each m/s of the chosen speed. */
  private static final double TURN_PER_SPEED = 6;

  private static final double KICK_SPEED = 2;

  private final Session session;
  private final IntSupplier robot;
  private final DoubleSupplier speed;

  Driver(Session session, IntSupplier robot, DoubleSupplier speed) {
    this.session = session;
    this.robot = robot;
    this.speed = speed;
  }

  boolean isReady() {
    return obstacle().isEmpty();
  }

  /** Returns what the user must do before a robot can move. */
  Optional<String> obstacle() {
    if (session.switches().isStopped()) {
      return Optional.of("Emergency stop. Release it, then arm.");
    }
    if (session.mode() != Mode.BENCH || session.idleBecause().isPresent()) {
      return Optional.of("Connect the bench to drive a robot by hand.");
    }
    return session.switches().isArmed()
        ? Optional.empty()
        : Optional.of("Arm the robots, at the top of the window.");
  }

  /** Drives in a direction given as -1, 0 or 1 for ahead, left and counter-clockwise. */
  void drive(int ahead, int left, int turn, boolean kick, boolean dribble) {
    var velocity =
        new Twist(
            new Vec2(ahead, left).limited(1).times(speed.getAsDouble()),
            turn * TURN_PER_SPEED * speed.getAsDouble());
    session
        .byHand()
        .drive(
            robot.getAsInt(),
            session.setup().setup().robot().limits().clamp(velocity),
            kick ? Optional.of(Kick.flat(KICK_SPEED)) : Optional.empty(),
            dribble ? 1 : 0);
  }

  void turnWheel(int wheel) {
    session.byHand().turnWheel(robot.getAsInt(), wheel, speed.getAsDouble());
  }

  void stop() {
    session.byHand().stop();
  }

  /** Returns what went out to the robot in the last cycle. */
  String words() {
    if (session.mode() != Mode.BENCH) {
      return "";
    }
    Twist sent =
        session.latestReport().stream()
            .flatMap(report -> report.commands().stream())
            .filter(command -> command.id() == robot.getAsInt())
            .map(RobotCommand::velocity)
            .findFirst()
            .orElse(Twist.ZERO);
    return "ahead "
        + Words.fixed(sent.linear().x(), 2)
        + ", left "
        + Words.fixed(sent.linear().y(), 2)
        + ", turn "
        + Words.fixed(sent.angular(), 1);
  }
}
