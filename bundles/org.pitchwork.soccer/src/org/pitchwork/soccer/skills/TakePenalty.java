package org.pitchwork.soccer.skills;

import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Kicks;
import org.pitchwork.soccer.analysis.Shot;
import org.pitchwork.soccer.analysis.Shots;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** Takes a penalty. */
public final class TakePenalty extends RobotNode {
  public static final NodeType TYPE =
      NodeType.action(
          "TakePenalty",
          "Runs at the goal with small kicks, and shoots when a gap opens, the keeper is close or"
              + " time is short. Always RUNNING.",
          TakePenalty::new,
          Ports.ROBOT);

  private static final double GOOD_SHOT = 0.6;
  private static final double LAST_SECOND = 6;
  private static final double KEEPER_CLOSE = 1.25;
  private static final double TAP = 0.95;

  /** Metres before their defense area; after a later tap, the ball could roll in out of reach. */
  private static final double LAST_TAP = 2;

  private final Striking striking;
  private double aimedAt;
  private boolean shooting;

  private TakePenalty(NodeContext context) {
    super(context);
    striking = new Striking(situation);
  }

  @Override
  public void start() {
    aimedAt = Double.NaN;
    shooting = false;
  }

  @Override
  protected Status play(Robot robot) {
    Vec2 ball = situation.ball().position();
    Vec2 goal = situation.field().theirGoal();
    // A second try at a ball that comes back is against the rules.
    if (situation.ball().velocity().x() < -0.3 || situation.ball().speed() > 2 * TAP + 1) {
      return intend(robot, Intent.stand());
    }
    Shot shot = Shots.from(situation, ball, 0).best(aimedAt);
    aimedAt = shot.target().y();
    boolean late =
        situation.game().phase() == Phase.PENALTY_RUNNING
            && situation.time() - situation.game().since() > LAST_SECOND;
    boolean close =
        situation.opponents().stream()
            .anyMatch(
                other ->
                    other.position().x() > ball.x()
                        && other.position().distanceTo(ball) < KEEPER_CLOSE);
    shooting |=
        late
            || close
            || shot.rating() > GOOD_SHOT
            || goal.x() - ball.x() < situation.field().defenseDepth() + LAST_TAP;
    return intend(
        robot,
        shooting
            ? striking.at(robot, shot.target(), Kicks.SHOT, 0.05, true)
            : striking.at(robot, goal, Kick.flat(TAP), 0.4, true));
  }
}
