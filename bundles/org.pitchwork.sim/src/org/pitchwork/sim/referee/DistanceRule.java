package org.pitchwork.sim.referee;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;

/** While the ball is out of play, robots keep away from it and from the opponent's area. */
final class DistanceRule implements Rule {
  private static final double FROM_DEFENSE_AREA = 0.2;

  private @Nullable Vec2 ballAt;

  /** Seconds that the ball has lain still; nobody can be asked to dodge a rolling one. */
  private double resting;

  /** Defenders that were near when the kick was ordered. Only they get time to make room. */
  private final Set<Integer> caughtNear = new HashSet<>();

  private boolean first = true;

  @Override
  public void judge(Scene scene) {
    boolean stopped = scene.in(Phase.STOP);
    boolean freeKick = scene.in(Phase.FREE_KICK);
    if (!stopped && !freeKick && !scene.in(Phase.KICKOFF)) {
      return;
    }
    if (ballAt == null || ballAt.distanceTo(scene.ball()) > Game.IN_PLAY) {
      ballAt = scene.ball();
      resting = 0;
    }
    resting += scene.seconds();
    if (scene.game().age() < 0) {
      return;
    }
    boolean settled = scene.game().age() >= GRACE;
    Vec2 ball =
        stopped ? scene.ball() : Objects.requireNonNullElse(scene.game().kickedFrom, ballAt);
    double edge = Pitch.ROBOT_RADIUS - scene.sight().metres();
    for (Robot robot : scene.truth().robots()) {
      double toArea =
          scene.pitch().defenseArea(robot.team().opponent()).distanceTo(robot.position());
      if (settled && (stopped || freeKick) && toArea - edge < FROM_DEFENSE_AREA) {
        scene.call(Call.Kind.TOO_NEAR_DEFENSE_AREA, robot);
      }
      if (robot.position().distanceTo(ball) - edge >= Pitch.ROOM) {
        continue;
      }
      if (stopped && settled && resting >= GRACE) {
        scene.call(Call.Kind.TOO_NEAR_BALL_IN_STOP, robot);
      } else if (!stopped && robot.team() != scene.game().owner) {
        if (first) {
          caughtNear.add(robot.id());
        } else if (settled || !caughtNear.contains(robot.id())) {
          scene.call(Call.Kind.TOO_NEAR_KICK, robot);
        }
      }
    }
    first = false;
  }
}
