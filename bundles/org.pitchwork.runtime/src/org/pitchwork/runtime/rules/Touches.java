package org.pitchwork.runtime.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.GameState.Owner;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/** Remembers who has had the ball, for the rules on double touch and on dribbling. */
final class Touches {
  private static final int NOBODY = -1;

  /** Metres between a robot's circle and the ball within which they may be in contact. */
  private static final double CONTACT = 0.015;

  private static final double VISIBLE_GAP = 0.04;
  private static final double LONGEST_DRIBBLE = 0.85;
  private static final double LETTING_GO_TIME = 0.1;

  /** The taker of a restart is within this many metres of its spot when the ball is seen to go. */
  private static final double TAKER_WITHIN = 0.3;

  /**
   * Metres that the ball is thought to have gone when its taker must leave it; the rule is 0.05.
   */
  private static final double TAKEN = 0.04;

  private static final double HIGHEST_TOUCH = 0.15;

  private final @Nullable Vec2[] dribbledFrom = new Vec2[Robot.ID_COUNT];
  private final boolean[] mustLetGo = new boolean[Robot.ID_COUNT];
  private @Nullable Vec2 restartSpot;
  private Vec2 lastBall = Vec2.ZERO;
  private int taker = NOBODY;

  /**
   * Follows the game by one cycle. A ball that its taker hides is in play before the phase says so.
   */
  void watch(World world, Ball ball, double radius) {
    Phase phase = world.game().phase();
    if (phase == Phase.RUNNING) {
      if (restartSpot != null && taker == NOBODY) {
        findTaker(world, restartSpot, ball, 2 * CONTACT);
      }
      restartSpot = null;
      watchOthers(world, ball, radius);
    } else if ((phase == Phase.KICKOFF || phase == Phase.FREE_KICK)
        && world.game().owner() == Owner.US) {
      restartSpot = restartSpot == null ? ball.position() : restartSpot;

      if (taker == NOBODY || restartSpot.distanceTo(ball.position()) < CONTACT) {
        findTaker(world, restartSpot, ball, TAKEN);
      }
    } else {
      taker = NOBODY;
      restartSpot = null;
    }
    if (phase == Phase.RUNNING || phase == Phase.PENALTY_RUNNING || phase == Phase.PENALTY) {
      world.ours().forEach(robot -> watchDribble(robot, ball, radius));
    } else {
      Arrays.fill(dribbledFrom, null);
      Arrays.fill(mustLetGo, false);
    }
    lastBall = ball.position();
  }

  /** Tells whether a robot took the last restart, and no other has touched the ball since. */
  boolean waitsForAnother(int id) {
    return id == taker;
  }

  Optional<Vec2> dribblingFrom(int id) {
    return Optional.ofNullable(dribbledFrom[id]);
  }

  /** Tells whether a robot has carried the ball as far as it may. */
  boolean mustLetGo(int id) {
    return mustLetGo[id];
  }

  /** A ball that has not gone {@code least} metres, as when the time ran out, has had no taker. */
  private void findTaker(World world, Vec2 spot, Ball ball, double least) {
    taker = NOBODY;
    double nearest = spot.distanceTo(ball.position()) > least ? TAKER_WITHIN : 0;
    for (Robot robot : world.ours()) {
      if (robot.position().distanceTo(spot) < nearest) {
        nearest = robot.position().distanceTo(spot);
        taker = robot.id();
      }
    }
  }

  private void watchOthers(World world, Ball ball, double radius) {
    if (taker == NOBODY || ball.height() > HIGHEST_TOUCH) {
      return;
    }
    var way = new Segment(lastBall, ball.position());
    for (List<Robot> team : List.of(world.ours(), world.theirs())) {
      for (Robot robot : team) {
        boolean another = robot.id() != taker || !world.ours().contains(robot);
        if (another && way.distanceTo(robot.position()) < radius + Ball.RADIUS + CONTACT) {
          taker = NOBODY;
        }
      }
    }
  }

  private void watchDribble(Robot robot, Ball ball, double radius) {
    int id = robot.id();
    double gap = robot.position().distanceTo(ball.position()) - radius - Ball.RADIUS;
    Vec2 from = dribbledFrom[id];
    if (gap > VISIBLE_GAP && !robot.touchesBall()) {
      dribbledFrom[id] = null;
      mustLetGo[id] = false;
    } else if (from == null) {
      dribbledFrom[id] = gap < CONTACT ? ball.position() : null;
    } else {
      Vec2 soon = ball.position().plus(robot.velocity().linear().times(LETTING_GO_TIME));
      mustLetGo[id] |= from.distanceTo(soon) > LONGEST_DRIBBLE;
    }
  }
}
