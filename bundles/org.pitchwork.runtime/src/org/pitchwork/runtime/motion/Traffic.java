package org.pitchwork.runtime.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.control.Forecast;
import org.pitchwork.api.control.Surroundings;
import org.pitchwork.api.control.Surroundings.Mover;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Shape;
import org.pitchwork.runtime.rules.Permit;

/** Tells each robot what is round it, with what its teammates last meant to do. */
final class Traffic {
  /** Seconds after which a forecast is dropped: its robot is no longer being driven. */
  private static final double STALE = 0.25;

  private record Filed(Forecast forecast, double time) {}

  private final @Nullable Filed[] forecasts = new Filed[Robot.ID_COUNT];
  private final @Nullable Mover[] mates = new Mover[Robot.ID_COUNT];
  private List<Mover> opponents = List.of();
  private @Nullable World known;

  void file(int robotId, Optional<Forecast> forecast, double now) {
    forecasts[robotId] = forecast.isPresent() ? new Filed(forecast.get(), now) : null;
    mates[robotId] = null;
  }

  Surroundings around(World world, Robot robot, Intent intent, Permit permit, double radius) {
    List<Shape> keepOuts = permit.keepOuts();
    if (intent.ballClearance() > 0 && world.ball().isPresent()) {
      keepOuts = new ArrayList<>(keepOuts);
      keepOuts.add(new Circle(world.ball().get().position(), Ball.RADIUS + intent.ballClearance()));
    }
    meet(world, radius);
    var others = new ArrayList<Mover>(world.ours().size() + world.theirs().size());
    for (Robot mate : world.ours()) {
      if (mate.id() != robot.id()) {
        others.add(mate(world, mate, radius));
      }
    }
    others.addAll(intent.isContesting() ? opponents(world, radius, true) : opponents);
    return new Surroundings(permit.bounds(), radius, keepOuts, others);
  }

  /** All robots of a cycle see the same world, so its movers are made once. */
  // Comparing two worlds by value would cost more than is saved.
  @SuppressWarnings("ReferenceEquality")
  private void meet(World world, double radius) {
    if (world != known) {
      known = world;
      Arrays.fill(mates, null);
      opponents = opponents(world, radius, false);
    }
  }

  private Mover mate(World world, Robot mate, double radius) {
    Mover mover = mates[mate.id()];
    if (mover == null) {
      // One that does not play will not make way, nor go where it plans to.
      boolean plays = world.plays(mate.id());
      mover =
          new Mover(
              new Circle(mate.position(), radius),
              mate.velocity().linear(),
              plays,
              false,
              plays ? forecast(mate.id(), world.time()) : Optional.empty());
      mates[mate.id()] = mover;
    }
    return mover;
  }

  private static List<Mover> opponents(World world, double radius, boolean contested) {
    var movers = new ArrayList<Mover>(world.theirs().size());
    for (Robot robot : world.theirs()) {
      movers.add(
          new Mover(
              new Circle(robot.position(), radius), robot.velocity().linear(), false, contested));
    }
    return movers;
  }

  private Optional<Forecast> forecast(int robotId, double now) {
    Filed filed = forecasts[robotId];
    return filed == null || now - filed.time() > STALE
        ? Optional.empty()
        : Optional.of(filed.forecast().after(now - filed.time()));
  }
}
