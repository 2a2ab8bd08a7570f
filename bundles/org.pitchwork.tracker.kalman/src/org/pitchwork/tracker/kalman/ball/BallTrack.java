package org.pitchwork.tracker.kalman.ball;

import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;

/**
 * One thing that may be the ball. A sighting that its course refuses starts a rival course, which
 * takes over if the next sighting bears it out. So a kick shows at once, and a ghost does no harm.
 */
final class BallTrack {
  /** Seconds within which sightings are of the same moment. */
  static final double SAME_MOMENT = 0.005;

  /** Seconds for which a rival waits for its second sighting. */
  private static final double RIVAL_LIFE = 0.11;

  /** In m/s; the most by which a touch changes the velocity. */
  private static final double HARDEST_TOUCH = 9;

  /** Seconds after which a ball that no camera sees is taken to have been stopped. */
  private static final double LONGEST_COAST = 1.5;

  private final Carpet carpet;
  private final double bornAt;
  private Course course;
  private @Nullable Course rival;
  private boolean rivalIsLikely;
  private int moments = 1;
  private double seenAt;

  /** The ball in the last scene that is complete; while it is hidden, robots carry this on. */
  private Ball settled;

  private Scene scene;

  BallTrack(Carpet carpet, Sighting first, Scene scene) {
    this.carpet = carpet;
    this.scene = new Scene(first.time(), scene.robots(), scene.spec(), scene.orders());
    bornAt = first.time();
    seenAt = bornAt;
    var launch = new Launch(carpet, first.image(), bornAt, scene, first);
    course = new Course(carpet, first, Vec2.ZERO, launch);
    settled = course.at(bornAt);
  }

  double bornAt() {
    return bornAt;
  }

  double seenAt() {
    return seenAt;
  }

  /** Returns at how many moments it was seen. */
  int moments() {
    return moments;
  }

  double kickSpeed() {
    return course.kickSpeed();
  }

  boolean isIn(Rectangle area) {
    return area.contains(settled.position());
  }

  /** Tells whether a robot is close enough to hide it. */
  boolean isAtRobot() {
    return scene.isNearRobot(settled.position(), 0.12);
  }

  /** Returns how far a sighting is from this track, as a share of how far it may be. */
  double miss(Sighting sighting) {
    double time = sighting.time();
    Ball carried = settled.after(Math.max(0, time - scene.time()));
    double distance = Math.min(sighting.distanceTo(carried), sighting.distanceTo(course.at(time)));
    if (rival != null) {
      distance = Math.min(distance, sighting.distanceTo(rival.at(time)));
    }
    double unseen = Math.max(0, time - seenAt);
    // A chip that is not yet recognised jumps where another camera takes over.
    double parallax = course.kickSpeed() > 0 || rival != null || carried.isFlying() ? 0.25 : 0;
    return distance / (0.1 + parallax + HARDEST_TOUCH * Math.min(unseen, 0.05));
  }

  void take(Sighting sighting) {
    double time = sighting.time();
    if (rival != null && time - rival.seenAt() > RIVAL_LIFE) {
      rival = null;
    }
    boolean sameMoment = time - course.seenAt() <= SAME_MOMENT;
    if (!hasLeftCourse() && course.take(sighting, scene)) {
      rival = rival != null && time - rival.seenAt() <= SAME_MOMENT ? rival : null;
      rivalIsLikely = false;
    } else if (rival != null && rival.take(sighting, scene)) {
      if (rival.isConfirmed()) {
        course.end();
        course = rival;
        rival = null;
      }
    } else if (!sameMoment && (rival == null || time - rival.seenAt() > SAME_MOMENT)) {
      startRival(sighting);
    }
    moments += time - seenAt > SAME_MOMENT && moments < Integer.MAX_VALUE ? 1 : 0;
    seenAt = Math.max(seenAt, time);
  }

  /** Returns the ball in the newest scene. */
  Ball in(Scene newest) {
    double time = newest.time();
    if (rival != null && rivalIsLikely && time - rival.seenAt() <= RIVAL_LIFE) {
      return Balls.unseenFor(rival.at(time), Math.max(0, time - rival.seenAt()));
    }
    return Balls.unseenFor(confirmedIn(newest), Math.max(0, time - course.seenAt()));
  }

  /** Notes that no more frames of this scene's time will come. */
  void settle(Scene complete) {
    settled = confirmedIn(complete);
    scene = complete;
    if (complete.time() - seenAt > LONGEST_COAST && !isAtRobot()) {
      settled = Balls.moved(settled, settled.position(), Vec2.ZERO);
    }
  }

  /** Keeps a ball that was last seen within the walls from rolling through them unseen. */
  void stopAt(Rectangle walls) {
    if (scene.time() - seenAt > SAME_MOMENT
        && !settled.isFlying()
        && !isIn(walls)
        && walls.contains(course.at(course.seenAt()).position())) {
      settled =
          Balls.moved(settled, walls.grown(-Ball.RADIUS).clamp(settled.position()), Vec2.ZERO);
    }
  }

  /** Moves the hidden ball to a robot whose sensor feels it. */
  void giveTo(Robot robot) {
    settled = Scene.heldBy(robot, new Vec2(scene.seat(), 0), settled);
  }

  private Ball confirmedIn(Scene newest) {
    boolean seen = course.seenAt() > scene.time() || newest.time() - course.seenAt() <= SAME_MOMENT;
    return seen ? course.at(newest.time()) : scene.carry(settled, newest);
  }

  /** After a while in hiding at a robot, the old course says nothing of the ball's velocity. */
  private boolean hasLeftCourse() {
    return scene.time() - course.seenAt() > 0.1
        && course.at(scene.time()).position().distanceTo(settled.position()) > 0.03;
  }

  private void startRival(Sighting sighting) {
    double step = sighting.time() - scene.time();
    double unseen = sighting.time() - course.seenAt();
    Ball last = course.at(course.seenAt());
    boolean wasInView = unseen < 0.055 && !last.isFlying();
    Vec2 velocity =
        wasInView
            ? sighting.image().minus(last.position()).times(1 / unseen).limited(HARDEST_TOUCH)
            : settled.velocity();
    Vec2 origin = wasInView ? last.position() : settled.position();
    double earliest = wasInView ? course.seenAt() : sighting.time() - 0.06;
    rival =
        new Course(
            carpet, sighting, velocity, new Launch(carpet, origin, earliest, scene, sighting));
    double miss = sighting.distanceTo(course.at(sighting.time()));
    boolean rebound = miss < 0.02 + 2 * last.speed() * unseen;
    boolean touched = scene.isNearRobot(origin, 0.05 + last.speed() * Math.max(0, step));
    rivalIsLikely = wasInView && (rebound || touched);
  }
}
