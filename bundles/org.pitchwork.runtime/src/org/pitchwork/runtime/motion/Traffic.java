package org.pitchwork.runtime.motion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  private final Map<Integer, Filed> forecasts = new HashMap<>();

  void file(int robotId, Optional<Forecast> forecast, double now) {
    forecasts.compute(
        robotId, (id, old) -> forecast.map(plan -> new Filed(plan, now)).orElse(null));
  }

  Surroundings around(World world, Robot robot, Intent intent, Permit permit, double radius) {
    List<Shape> keepOuts = permit.keepOuts();
    if (intent.ballClearance() > 0 && world.ball().isPresent()) {
      keepOuts = new ArrayList<>(keepOuts);
      keepOuts.add(new Circle(world.ball().get().position(), Ball.RADIUS + intent.ballClearance()));
    }
    var others = new ArrayList<Mover>(world.ours().size() + world.theirs().size());
    for (Robot mate : world.ours()) {
      if (mate.id() != robot.id()) {
        // One that does not play will not make way, nor go where it plans to.
        boolean plays = world.plays(mate.id());
        others.add(
            new Mover(
                new Circle(mate.position(), radius),
                mate.velocity().linear(),
                plays,
                false,
                plays ? forecast(mate.id(), world.time()) : Optional.empty()));
      }
    }
    for (Robot opponent : world.theirs()) {
      others.add(
          new Mover(
              new Circle(opponent.position(), radius),
              opponent.velocity().linear(),
              false,
              intent.isContesting()));
    }
    return new Surroundings(permit.bounds(), radius, keepOuts, others);
  }

  private Optional<Forecast> forecast(int robotId, double now) {
    Filed filed = forecasts.get(robotId);
    return filed == null || now - filed.time() > STALE
        ? Optional.empty()
        : Optional.of(filed.forecast().after(now - filed.time()));
  }
}
