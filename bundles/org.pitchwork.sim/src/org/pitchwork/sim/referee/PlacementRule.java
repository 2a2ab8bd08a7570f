package org.pitchwork.sim.referee;

import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/** Judges a ball placement, and the other team's keeping out of its way. */
final class PlacementRule implements Rule {
  static final double TOLERANCE = 0.15;

  private static final double ROOM_FOR_OWN_KICK = 0.05;
  private static final double EXTRA_SECONDS = 10;

  /** However long the others interfere, the referee then takes the ball. */
  private static final double LONGEST = 60;

  /** Seconds with no robot near the ball, after which the team is plainly not trying. */
  private static final double NEGLECT = 8;

  private double neglected;
  private double hindered;
  private boolean fouled;
  private boolean over;

  @Override
  public void judge(Scene scene) {
    Game game = scene.game();
    Vec2 target = game.spot;
    if (over || target == null || game.age() < 0 || !scene.in(Phase.PLACEMENT)) {
      return;
    }
    double nearest = Double.POSITIVE_INFINITY;
    Robot inTheWay = null;
    var corridor = new Segment(scene.ball(), target);
    for (Robot robot : scene.truth().robots()) {
      if (robot.team() == game.owner) {
        nearest = Math.min(nearest, Pitch.gap(robot, scene.ball()));
      } else if (corridor.distanceTo(robot.position()) - Pitch.ROBOT_RADIUS
          < Pitch.ROOM - scene.sight().metres()) {
        inTheWay = robot;
      }
    }
    hindered = inTheWay == null ? 0 : hindered + scene.seconds();
    if (inTheWay != null && hindered > GRACE) {
      interfere(scene, inTheWay);
    }
    neglected = nearest < Pitch.ROOM ? 0 : neglected + scene.seconds();
    if (isPlaced(scene, target, nearest)) {
      scene.call(Call.Kind.PLACEMENT_SUCCEEDED, game.owner);
      over = true;
    } else if (game.now() >= game.deadline
        || (!game.following && (neglected > NEGLECT || game.age() > LONGEST))) {
      scene.call(Call.Kind.PLACEMENT_FAILED, game.owner);
      over = true;
    }
  }

  private void interfere(Scene scene, Robot robot) {
    if (!fouled) {
      scene.call(Call.Kind.PLACEMENT_INTERFERENCE, robot);
    }
    fouled = true;
    hindered = 0;
    scene.game().deadline += EXTRA_SECONDS;
  }

  private static boolean isPlaced(Scene scene, Vec2 target, double nearest) {
    RefereeCommand ownKick = RefereeCommand.of(RefereeCommand.Kind.FREE_KICK, scene.game().owner);
    return scene.game().age() >= GRACE
        && scene.ball().distanceTo(target) <= TOLERANCE
        && scene.isAtRest()
        && nearest >= (ownKick.equals(scene.game().next) ? ROOM_FOR_OWN_KICK : Pitch.ROOM);
  }
}
