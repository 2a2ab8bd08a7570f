package org.pitchwork.example.drills;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.behaviour.Team;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Gathers robots on a course, evenly spaced, then leads them round it and plots their error. */
final class DriveCourse implements Node {
  static final Port<List<Double>> X =
      Port.input("x", PortType.listOf(PortType.DOUBLE), "The points' x in m, as in 0;1;1.");
  static final Port<List<Double>> Y =
      Port.input("y", PortType.listOf(PortType.DOUBLE), "The points' y in m.");
  static final Port<Double> SPEED =
      Port.input("speed", PortType.DOUBLE, "In m/s.").withDefault("0.8");
  static final Port<Integer> ROBOTS =
      Port.input("robots", PortType.INT, "How many drive, highest ids first.").withDefault("1");
  static final Port<Double> LAPS =
      Port.input("laps", PortType.DOUBLE, "How often to go round.").withDefault("1");
  static final Port<Double> ERROR =
      Port.output("error", PortType.DOUBLE, "The most metres that a robot was from its place.");
  static final NodeType TYPE =
      NodeType.action(
          "DriveCourse",
          "Drives laps of a smooth closed course through the points.",
          DriveCourse::new,
          X,
          Y,
          SPEED,
          ROBOTS,
          LAPS,
          ERROR);

  /** Metres from their places within which robots count as gathered. */
  private static final double GATHERED = 0.05;

  /** In m/s², so that the start is not counted as an error. */
  private static final double PULL_AWAY = 1;

  private final NodeContext context;
  private final Team team;
  private final Input<List<Double>> x;
  private final Input<List<Double>> y;
  private final Input<Double> speed;
  private final Input<Integer> robots;
  private final Input<Double> laps;
  private final Output<Double> error;
  private final Gauge gauge;
  private @Nullable Course course;
  private double place;
  private double pace;
  private double worst;
  private double lastTick;

  private DriveCourse(NodeContext context) {
    this.context = context;
    team = context.service(Team.class);
    x = context.input(X);
    y = context.input(Y);
    speed = context.input(SPEED);
    robots = context.input(ROBOTS);
    laps = context.input(LAPS);
    error = context.output(ERROR);
    gauge = team.gauge("course error", "m");
  }

  @Override
  public void start() {
    course = new Course(x.get(), y.get());
    place = 0;
    pace = 0;
    worst = 0;
    lastTick = context.clock().now();
  }

  @Override
  public Status tick() {
    List<Robot> ours = team.world().ours();
    if (course == null || ours.isEmpty() || robots.get() < 1 || !(speed.get() > 0)) {
      return context.fail("it needs a robot and a positive speed");
    }
    double seconds = context.clock().now() - lastTick;
    lastTick += seconds;
    place += pace * seconds;
    double furthest =
        lead(course, ours.subList(Math.max(0, ours.size() - robots.get()), ours.size()));
    if (pace > 0 || furthest < GATHERED) {
      pace = Math.min(speed.get(), pace + PULL_AWAY * seconds);
      worst = Math.max(worst, furthest);
      gauge.set(furthest);
      error.set(worst);
    }
    return place < laps.get() * course.length() ? Status.RUNNING : Status.SUCCESS;
  }

  /** Sends each robot to its place, and returns the metres that the furthest is from it. */
  private double lead(Course curve, List<Robot> drivers) {
    double furthest = 0;
    for (int i = 0; i < drivers.size(); i++) {
      double own = place + curve.length() * i / drivers.size();
      var target = new Pose(curve.at(own), curve.slope(own).direction());
      team.intend(
          drivers.get(i).id(),
          Intent.follow(target, curve.slope(own).times(pace)).avoidingBall(0.05).as("drill"));
      furthest = Math.max(furthest, drivers.get(i).position().distanceTo(target.position()));
    }
    return furthest;
  }
}
