package org.pitchwork.lab;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;

/**
 * How a scenario went.
 *
 * @param samples the truth after each cycle
 * @param events each change in what the tree does, and in what a stage or safety reports
 * @param goal the last that was given, unless it was cancelled
 * @param open the goals that were left when the time was up
 * @param clearance the least metres between the base's edge and anything else, also between cycles
 * @param obstacles the keep-outs of the last cycle
 */
public record Trip(
    List<Sample> samples,
    List<Event> events,
    Optional<Pose> goal,
    int reached,
    int failed,
    int open,
    int recoveries,
    double clearance,
    List<Circle> obstacles) {
  /** Metres and radians. */
  private static final double THERE = 0.01;

  /** The base at one time, with its wheels' speeds in rad/s. */
  public record Sample(double time, Pose pose, List<Double> wheels) {}

  /** Something that changed. */
  public record Event(double time, String text) {}

  /** Returns "done", "touched", "failed" or "timed-out". */
  public String outcome() {
    if (clearance < 0) {
      return "touched";
    }
    if (failed > 0) {
      return "failed";
    }
    return open > 0 ? "timed-out" : "done";
  }

  public Sample last() {
    return samples.get(samples.size() - 1);
  }

  /** Returns the cycles until the base was first within 1 cm and 0.01 rad of the last goal. */
  public OptionalInt steps() {
    return IntStream.rangeClosed(1, samples.size())
        .filter(steps -> goal.filter(it -> isThere(samples.get(steps - 1).pose(), it)).isPresent())
        .findFirst();
  }

  private static boolean isThere(Pose pose, Pose goal) {
    return pose.position().distanceTo(goal.position()) <= THERE
        && Math.abs(pose.heading().turnTo(goal.heading())) <= THERE;
  }
}
