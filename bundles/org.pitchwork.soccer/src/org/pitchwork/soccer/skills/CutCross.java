package org.pitchwork.soccer.skills;

import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.ArrivalTime;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Situation;
import org.pitchwork.soccer.nodes.Ports;
import org.pitchwork.soccer.nodes.RobotNode;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** The keeper's dash for a low ball through its area. */
public final class CutCross extends RobotNode {
  public static final NodeType TYPE =
      NodeType.action(
          "CutCross",
          "Steps into the way of a low ball that passes through our defense area. Fails if none does, it cannot be reached, or it is a shot.",
          CutCross::new,
          Ports.ROBOT);

  /** Metres between the points of the ball's way that are tried, and how many at most. */
  private static final double STEP = 0.1;

  private static final int STEPS = 60;
  private static final double LOW = 0.12;

  /** Seconds by which the keeper must be early to leave its goal, and may be late to go on. */
  private static final double SLACK = 0;

  private static final double COMMITTED_SLACK = -0.08;

  /** Seconds that are enough to spare, and that nearness is worth at most. */
  private static final double SPARE = 0.05;

  private static final double NEARNESS = 0.3;

  private CutCross(NodeContext context) {
    super(context);
  }

  @Override
  protected Status play(Robot robot) {
    Ball ball = situation.ball();
    Rectangle area = situation.field().ourDefenseArea();
    if (ball.speed() < Situation.SLOW_BALL
        || ball.position().x() > 0
        || Keeping.save(situation, robot).isPresent()
        || situation.passes().underWay().isPresent()) {
      return context.fail("there is no cross");
    }
    Vec2 best = null;
    double most = Double.NEGATIVE_INFINITY;
    double least = context.status() == Status.RUNNING ? COMMITTED_SLACK : SLACK;
    double theirs = situation.race().theirInterception().time();
    for (int i = 1; i <= STEPS; i++) {
      Vec2 point = ball.position().plus(ball.velocity().withLength(i * STEP));
      double time = area.contains(point) ? ball.timeToTravel(i * STEP) : Double.POSITIVE_INFINITY;
      if (time >= theirs || ball.after(time).height() > LOW) {
        continue;
      }
      double slack =
          time
              - ArrivalTime.toPass(
                  robot.position(),
                  robot.velocity().linear(),
                  point,
                  situation.spec().radius() / 2,
                  situation.spec().limits());
      // Once there is time to spare, the nearest point is the best.
      double worth = Math.min(slack, SPARE) + NEARNESS / (1 + point.distanceTo(robot.position()));
      if (slack > least && worth > most) {
        best = point;
        most = worth;
      }
    }
    return best == null
        ? context.fail("no cross is in reach")
        : intend(robot, Keeping.block(situation, robot, best));
  }
}
