package org.pitchwork.cli.track;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.recording.survey.LogTracking;

/** Prints the first tracker's estimates as CSV. A ball has no heading and no turn rate. */
final class Rows implements Consumer<LogTracking.Moment> {
  private static final long MILLION = 1_000_000;

  private final PrintWriter out;
  private final StringBuilder text = new StringBuilder("t,object,id,x,y,heading,vx,vy,omega\n");

  Rows(PrintWriter out) {
    this.out = out;
  }

  @Override
  public void accept(LogTracking.Moment moment) {
    Estimate estimate = moment.estimates().get(0).orElseThrow();
    double time = estimate.time();
    estimate
        .ball()
        .ifPresent(
            ball ->
                row(
                    time,
                    "ball",
                    0,
                    new Pose(ball.position(), Rotation.ZERO),
                    new Twist(ball.velocity(), 0)));
    for (Robot robot : estimate.robots()) {
      String team = robot.team().name().toLowerCase(Locale.ROOT);
      row(time, team, robot.id(), robot.pose(), robot.velocity());
    }
    out.append(text);
    text.setLength(0);
  }

  private void row(double time, String object, int id, Pose pose, Twist velocity) {
    number(time).append(',').append(object).append(',').append(id).append(',');
    number(pose.position().x()).append(',');
    number(pose.position().y()).append(',');
    number(pose.heading().radians()).append(',');
    number(velocity.linear().x()).append(',');
    number(velocity.linear().y()).append(',');
    number(velocity.angular()).append('\n');
  }

  /** Six decimals. A match has millions of numbers, for which String.format takes a minute. */
  private StringBuilder number(double value) {
    if (!(Math.abs(value) < 1e12)) {
      return text.append(value);
    }
    long micros = Math.round(Math.abs(value) * MILLION);
    text.append(value < 0 && micros > 0 ? "-" : "").append(micros / MILLION);
    int point = text.length();
    text.append(MILLION + micros % MILLION).setCharAt(point, '.');
    return text;
  }
}
