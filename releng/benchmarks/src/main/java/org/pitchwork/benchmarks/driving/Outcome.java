package org.pitchwork.benchmarks.driving;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.referee.Call;

/** What truly happened in a drill. */
public final class Outcome {
  /** Seconds for which all robots must stay at their goals. */
  private static final double STAY = 0.5;

  /** Metres of gap that count as a touch; the simulator never lets robots overlap. */
  private static final double TOUCH = 0.001;

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final Match match;
  private final Map<Integer, Vec2> goals;
  private final double tolerance;
  private final double start;
  private final List<Truth> frames = new ArrayList<>();
  private final List<Double> cycleMillis = new ArrayList<>();
  private double lastAway;

  Outcome(Match match, Map<Integer, Vec2> goals, double tolerance) {
    this.match = match;
    this.goals = goals;
    this.tolerance = tolerance;
    start = match.time();
    lastAway = start;
    frames.add(match.truth());
    match.simulator().watch(this::see);
  }

  /** Plays one frame. */
  void step() {
    long began = THREADS.getCurrentThreadCpuTime();
    match.step();
    cycleMillis.add((THREADS.getCurrentThreadCpuTime() - began) / 1e6);
  }

  private void see(Truth truth) {
    frames.add(truth);
    for (Robot robot : truth.robots(TeamColor.BLUE)) {
      if (robot.position().distanceTo(goals.getOrDefault(robot.id(), robot.position()))
          > tolerance) {
        lastAway = truth.time();
      }
    }
  }

  boolean isSettled() {
    return frames.get(frames.size() - 1).time() - lastAway > STAY;
  }

  /** Returns the seconds from the whistle until all robots were at their goals for good. */
  public OptionalDouble seconds() {
    return isSettled()
        ? OptionalDouble.of(lastAway - start + Simulator.FRAME)
        : OptionalDouble.empty();
  }

  public List<Truth> frames() {
    return frames;
  }

  /** Returns the CPU time of each control cycle together with its frame of simulation. */
  public List<Double> cycleMillis() {
    return cycleMillis;
  }

  /**
   * Returns the least metres between a robot of ours and another of a team, also between frames.
   */
  public double leastGap(TeamColor team) {
    double least = Double.POSITIVE_INFINITY;
    for (int frame = 1; frame < frames.size(); frame++) {
      List<Robot> before = frames.get(frame - 1).robots();
      List<Robot> after = frames.get(frame).robots();
      for (int ours = 0; ours < goals.size(); ours++) {
        for (int other = ours + 1; other < after.size(); other++) {
          if (after.get(other).team() == team) {
            var apart = new Segment(offset(before, ours, other), offset(after, ours, other));
            least = Math.min(least, apart.distanceTo(Vec2.ZERO));
          }
        }
      }
    }
    return least - 2 * RobotSpec.SSL.radius();
  }

  private static Vec2 offset(List<Robot> robots, int from, int to) {
    return robots.get(to).position().minus(robots.get(from).position());
  }

  public boolean touched(TeamColor team) {
    return leastGap(team) < TOUCH;
  }

  /** Returns how often the referee blamed us for a crash. */
  public long crashes() {
    return match.referee().calls().stream()
        .filter(call -> call.is(Call.Kind.CRASH, TeamColor.BLUE))
        .count();
  }

  /** Returns the highest speed of any robot of ours, in m/s. */
  public double topSpeed() {
    return frames.stream()
        .flatMap(frame -> frame.robots(TeamColor.BLUE).stream())
        .mapToDouble(robot -> robot.velocity().linear().length())
        .max()
        .orElse(0);
  }
}
