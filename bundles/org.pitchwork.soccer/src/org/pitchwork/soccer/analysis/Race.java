package org.pitchwork.soccer.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Vec2;

/** Who gets to the ball, where and when. It is worked out once in a cycle. */
public final class Race {
  private static final double THREAT_HORIZON = 1.5;
  private static final double LOOK_AHEAD = 0.1;
  private static final double SLACK = 0.05;
  private static final double AT_HAND = 0.15;

  private final Situation situation;
  private final @Nullable Interception[] interceptions = new Interception[Robot.ID_COUNT];
  private @Nullable BallPath path;
  private @Nullable Interception theirs;
  private @Nullable Robot theirFirst;
  private double pathTime;

  Race(Situation situation) {
    this.situation = situation;
  }

  /** Returns where one of our robots can first meet the ball. */
  public Interception interception(Robot ours) {
    BallPath way = path();
    Interception known = interceptions[ours.id()];
    if (known == null) {
      known = meeting(way, ours);
      interceptions[ours.id()] = known;
    }
    return known;
  }

  /** Returns the first meeting of an opponent with the ball; its time is infinite without any. */
  public Interception theirInterception() {
    BallPath way = path();
    if (theirs == null) {
      theirs = new Interception(situation.ball().position(), Double.POSITIVE_INFINITY);
      theirFirst = null;
      for (Robot opponent : situation.opponents()) {
        Interception meeting = meeting(way, opponent);
        if (meeting.time() < theirs.time()) {
          theirs = meeting;
          theirFirst = opponent;
        }
      }
    }
    return theirs;
  }

  /** Returns the opponent that can be first at the ball. */
  public Optional<Robot> theirFirst() {
    theirInterception();
    return Optional.ofNullable(theirFirst);
  }

  /** Returns the opponent that has the ball at its kicker. */
  public Optional<Robot> theirHolder() {
    return theirFirst().filter(situation::holdsBall);
  }

  /** Tells whether the ball is on its way to the opponent that can be first at it. */
  public boolean isTheirPass() {
    return situation.passes().underWay().isEmpty()
        && theirFirst().filter(situation::ballComesTo).isPresent();
  }

  /** Returns where the first opponent will play the ball: it need not run to meet a pass. */
  public Vec2 theirTouch() {
    Vec2 first = theirInterception().point();
    Robot opponent = theirFirst;
    return opponent != null && situation.ballComesTo(opponent)
        ? laterOf(first, situation.stoppingPoint(opponent))
        : first;
  }

  /**
   * Returns the point of the ball's way that is nearest to a place, but not before {@code first}.
   */
  private Vec2 laterOf(Vec2 first, Vec2 place) {
    return new Segment(first, situation.ball().restingPoint()).nearestTo(place);
  }

  /** Returns the first meeting of a robot of ours with the ball, in the same way. */
  Interception ourInterception() {
    var first = new Interception(situation.ball().position(), Double.POSITIVE_INFINITY);
    for (Robot robot : situation.world().players()) {
      first = interception(robot).time() < first.time() ? interception(robot) : first;
    }
    return first;
  }

  /**
   * Returns the seconds until a robot of ours is at the ball, or at the opponent that got it first.
   */
  public double timeToPlay(Robot ours) {
    Interception first = theirInterception();
    double time = interception(ours).time();
    return time <= first.time()
        ? time
        : first.time()
            + situation.arrival(
                ours,
                first.point().towards(situation.field().ourGoal(), 2 * situation.spec().radius()));
  }

  /**
   * Returns where a robot of ours will play the ball. A pass is waited for where it was aimed,
   * unless the robot cannot be there in time or an opponent would be first.
   */
  public Vec2 kickPoint(Robot ours) {
    Vec2 first = interception(ours).point();
    if (!situation.ballComesTo(ours)) {
      return first;
    }
    Ball ball = situation.ball();
    Vec2 kicker =
        situation
            .stoppingPoint(ours)
            .plus(Vec2.polar(situation.contactDistance(), ours.pose().heading()));
    var way = new Segment(ball.position(), ball.restingPoint());
    Vec2 aimed =
        situation
            .passes()
            .underWay()
            .filter(pass -> pass.receiver() == ours.id())
            .map(pass -> way.nearestTo(pass.target()))
            .orElse(null);
    if (aimed != null && aimed.distanceTo(kicker) > AT_HAND) {
      double time = ball.timeToTravel(ball.position().distanceTo(aimed));
      if (situation.timeToReceive(ours, ball.position(), aimed)
              < time + situation.style().runSlack() + SLACK
          && time < theirInterception().time() + SLACK) {
        return aimed;
      }
    }
    Vec2 nearest = way.nearestTo(kicker);
    boolean tooEarly =
        nearest.distanceTo(kicker) > AT_HAND
            && ball.position().distanceTo(first) > ball.position().distanceTo(nearest);
    return tooEarly ? first : nearest;
  }

  /** Returns where we will next play the ball. */
  public Vec2 nextTouch() {
    return situation.game().placementTarget().orElseGet(() -> ourInterception().point());
  }

  /** Returns from where the next shot at our goal may come. */
  public Vec2 threat() {
    if (situation.game().placementTarget().isPresent()) {
      return situation.game().placementTarget().get();
    }
    // A ball that they will not get soon is watched where it is about to be.
    return theirInterception().time() < THREAT_HORIZON && !situation.isShotAtOurGoal()
        ? theirTouch()
        : situation.ball().after(LOOK_AHEAD).position();
  }

  private Interception meeting(BallPath way, Robot robot) {
    return situation.holdsBall(robot)
        ? new Interception(situation.ball().position(), 0)
        : way.interception(robot, situation.spec().limits(), SLACK);
  }

  private BallPath path() {
    if (path == null || pathTime != situation.time()) {
      path = new BallPath(situation.ball(), situation.field());
      pathTime = situation.time();
      Arrays.fill(interceptions, null);
      theirs = null;
      situation
          .touch()
          .watch(
              situation.ball(),
              situation.pressureIn(situation.ball().position()) == 0,
              situation.time());
    }
    return path;
  }
}
