package org.pitchwork.recording.survey;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.HdrHistogram.Histogram;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;

/**
 * How one tracker does on a log that has no truth. Its forecasts are held against where it later
 * puts things, and its positions against the detections, so that smoothness alone does not win.
 */
public final class TrackerScore {
  /** Seconds that a forecast looks ahead. */
  public static final double FORECAST = 0.1;

  /** In m/s; a ball that seems to move faster between two moments has jumped. */
  private static final double FASTEST_BALL = 15;

  private static final int MOST_PAST = 200;

  public final Distances robotForecast = new Distances();
  public final Distances ballForecast = new Distances();
  public final Distances robotFromDetection = new Distances();
  private final Deque<Estimate> past = new ArrayDeque<>();
  private long ballJumps;
  private long robotsLost;
  private long nanos;
  private long frames;

  /** Many lengths, in constant memory. */
  public static final class Distances {
    private static final double LONGEST = 1000;

    private final Histogram micrometres = new Histogram(3);

    public void add(double metres) {
      micrometres.recordValue(Math.round(1e6 * (metres < LONGEST ? metres : LONGEST)));
    }

    /** Returns metres; not a number if there were none. */
    public double percentile(double percent) {
      boolean any = micrometres.getTotalCount() > 0;
      return any ? micrometres.getValueAtPercentile(percent) / 1e6 : Double.NaN;
    }
  }

  /** Takes one tracker's part of a moment. */
  public void add(LogTracking.Moment moment, int tracker) {
    nanos += moment.nanos().get(tracker);
    frames += moment.frames().size();
    moment.estimates().get(tracker).ifPresent(estimate -> add(estimate, moment.frames()));
  }

  public long ballJumps() {
    return ballJumps;
  }

  public long robotsLost() {
    return robotsLost;
  }

  public double secondsPerFrame() {
    return nanos / 1e9 / frames;
  }

  /** Returns an estimate's robot of that team and id. */
  public static Optional<Robot> find(Estimate estimate, TeamColor team, int id) {
    return estimate.robots().stream().filter(it -> it.team() == team && it.id() == id).findFirst();
  }

  private void add(Estimate now, List<CameraFrame> seen) {
    if (!past.isEmpty() && now.time() < past.getLast().time()) {
      past.clear();
    }
    if (!past.isEmpty()) {
      countBreaks(past.getLast(), now);
    }
    while (!past.isEmpty()
        && (now.time() - past.getFirst().time() > FORECAST - 0.002 || past.size() > MOST_PAST)) {
      checkForecast(past.removeFirst(), now);
    }
    past.add(now);
    for (CameraFrame frame : seen) {
      for (RobotDetection detection : frame.robots()) {
        find(now, detection.team(), detection.id())
            .map(robot -> robot.pose().moved(robot.velocity(), frame.capturedAt() - now.time()))
            .ifPresent(
                pose -> robotFromDetection.add(pose.position().distanceTo(detection.position())));
      }
    }
  }

  private void countBreaks(Estimate before, Estimate now) {
    robotsLost +=
        before.robots().stream().filter(it -> find(now, it.team(), it.id()).isEmpty()).count();
    if (before.ball().isPresent() && now.ball().isPresent()) {
      double step = before.ball().get().position().distanceTo(now.ball().get().position());
      ballJumps += step > 0.05 + FASTEST_BALL * (now.time() - before.time()) ? 1 : 0;
    }
  }

  private void checkForecast(Estimate then, Estimate now) {
    double seconds = now.time() - then.time();
    for (Robot robot : then.robots()) {
      Vec2 expected = robot.pose().moved(robot.velocity(), seconds).position();
      find(now, robot.team(), robot.id())
          .ifPresent(later -> robotForecast.add(later.position().distanceTo(expected)));
    }
    if (then.ball().isPresent() && now.ball().isPresent()) {
      Ball expected = then.ball().get().after(seconds);
      ballForecast.add(now.ball().get().position().distanceTo(expected.position()));
    }
  }
}
