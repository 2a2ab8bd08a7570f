package org.pitchwork.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.geometry.Twist;
import org.pitchwork.runtime.WheelTest;

/**
 * What the user wants one robot on the bench to do. A wish lasts a quarter of a second, so the
 * robot stops when the window freezes. Safe on any thread.
 */
public final class ByHand {
  private static final long LIFE_NANOS = 250_000_000;

  private record Wish(Function<DriveKinematics, RobotCommand> command, long madeAt) {}

  private final LongSupplier nanos;
  private volatile Optional<Wish> wish = Optional.empty();

  public ByHand(LongSupplier nanos) {
    this.nanos = nanos;
  }

  /** Drives at a velocity in the robot's own frame, as far as its motors can. */
  public void drive(int robot, Twist velocity, Optional<Kick> kick, double dribble) {
    want(
        drive -> {
          Twist limited = drive.limit(velocity);
          return new RobotCommand(robot, limited, drive.toWheels(limited), kick, dribble);
        });
  }

  /** Turns one wheel, counted from 0, about as fast as it would at that many m/s. */
  public void turnWheel(int robot, int wheel, double speed) {
    want(
        drive -> {
          List<WheelTest.Step> steps = WheelTest.steps(drive, robot, speed);
          return wheel < drive.toWheels(Twist.ZERO).speeds().size()
              ? steps.get(wheel).command()
              : RobotCommand.stop(robot);
        });
  }

  public void stop() {
    wish = Optional.empty();
  }

  /** Returns the command that is wanted now, if any. */
  public Optional<RobotCommand> command(DriveKinematics drive) {
    return wish.filter(one -> nanos.getAsLong() - one.madeAt() < LIFE_NANOS)
        .map(one -> one.command().apply(drive));
  }

  private void want(Function<DriveKinematics, RobotCommand> command) {
    wish = Optional.of(new Wish(command, nanos.getAsLong()));
  }
}
