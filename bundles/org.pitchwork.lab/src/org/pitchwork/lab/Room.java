package org.pitchwork.lab;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.pitchwork.api.vision.GoalOrder;
import org.pitchwork.base.protocol.Datagram;
import org.pitchwork.geometry.Pose;

/**
 * A scenario as it runs. It speaks the protocol of a real base, and tells nothing else. Nothing
 * collides: a touch shows as a clearance below zero.
 */
public final class Room {
  /** The longest step of the physics, in seconds. */
  private static final double STEP = 0.01;

  private final Scenario scenario;
  private final MecanumBase base;
  private final Lasers lasers;
  private final Random random;
  private final Queue<Scenario.Order> orders;
  private double time;
  private double clearance = Double.POSITIVE_INFINITY;

  public Room(Scenario scenario, long seed) {
    this.scenario = scenario;
    random = new Random(seed);
    base = new MecanumBase(scenario.start(), scenario.base());
    lasers = new Lasers(scenario, random);
    orders = new ArrayDeque<>(scenario.orders());
  }

  public double time() {
    return time;
  }

  /** Returns the least metres so far between the base's edge and anything else. */
  public double clearance() {
    return clearance;
  }

  /** Returns what the base senses now, with the known obstacles. */
  public Datagram readings() {
    Pose pose = base.pose();
    var report =
        new Datagram()
            .add(
                "pose",
                time,
                noisy(pose.position().x()),
                noisy(pose.position().y()),
                noisy(pose.heading().radians()))
            .add(
                "known",
                scenario.known().stream()
                    .flatMapToDouble(
                        it -> DoubleStream.of(it.centre().x(), it.centre().y(), it.radius()))
                    .toArray());
    lasers.scan(pose, time, report);
    return report;
  }

  /** Returns the readings and, only once, the orders that are due. */
  public Datagram report() {
    Datagram report = readings();
    while (!orders.isEmpty() && orders.element().time() <= time + STEP / 2) {
      GoalOrder order = orders.remove().order();
      if (!order.append()) {
        report.add("cancel");
      }
      order
          .goals()
          .forEach(
              it ->
                  report.add("then", it.position().x(), it.position().y(), it.heading().radians()));
    }
    return report;
  }

  /** Takes a datagram of commands, or throws an {@code InputException}. */
  public void obey(String datagram) {
    base.obey(datagram);
  }

  public void advance(double seconds) {
    int steps = (int) Math.ceil(seconds / STEP);
    double radius = scenario.base().get(MecanumBase.RADIUS);
    for (int i = 0; i < steps; i++) {
      base.advance(seconds / steps);
      time += seconds / steps;
      clearance = Math.min(clearance, scenario.distanceFrom(base.pose().position(), time) - radius);
    }
  }

  /** Returns where the base truly is. */
  public Pose pose() {
    return base.pose();
  }

  MecanumBase base() {
    return base;
  }

  boolean hasOrdersLeft() {
    return !orders.isEmpty();
  }

  private double noisy(double value) {
    return value + scenario.base().get(MecanumBase.POSE_NOISE) * random.nextGaussian();
  }
}
