package org.pitchwork.tracker.kalman.ball;

import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Segment;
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

  /** Seconds for which a ball that nothing can have moved must lie elsewhere to be believed. */
  static final double LASTING = 0.19;

  /** Seconds unseen after which a track that is not the ball is known again only where it lay. */
  static final double DORMANT = 0.25;

  /** In m/s; a slower ball has not got elsewhere by itself in a few frames. */
  private static final double ROLLING = 0.5;

  /** Metres by which a chip's image may jump between cameras, and any ball's. */
  private static final double PARALLAX = 0.5;

  private static final double NEAR = 0.06;

  /** In m/s; faster than any kick, unless ours are. */
  private static final double FASTEST = 10;

  private final Carpet carpet;
  private final Vec2 birthplace;
  private final double bornAt;
  private Course course;
  private @Nullable Course rival;
  private boolean rivalIsLikely;

  /** Until when the rival, being out of the ball's reach, must show how it got there. */
  private double rivalDoubtedUntil;

  /** Metres from the course before at which this course began, and the rival. */
  private double jump;

  private double rivalJump;
  private double movedAt = Double.NEGATIVE_INFINITY;
  private Vec2 anchor;
  private int camera;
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
    birthplace = first.image();
    anchor = birthplace;
    camera = first.camera();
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

  /** Tells whether it lies within a robot's hull, as a marker that looks orange does. */
  boolean isOnRobot() {
    return !settled.isFlying() && scene.isNearRobot(settled.position(), -0.05);
  }

  /** Tells whether it has ever got well away from where it was first seen. */
  boolean hasMoved() {
    return movedAt > Double.NEGATIVE_INFINITY;
  }

  /** Tells whether it has done so within some seconds of its last sighting. */
  boolean hasMovedWithin(double seconds) {
    return seenAt - movedAt < seconds;
  }

  /** Tells whether this can be another track's ball, which got away from that track unseen. */
  boolean mayContinue(BallTrack earlier) {
    double unseen = Math.max(0, bornAt - earlier.seenAt);
    double distance = birthplace.distanceTo(earlier.course.at(earlier.seenAt).position());
    // A course that has only just begun may have been a ghost's, which led the track aside.
    double astray = earlier.course.span() < LASTING ? earlier.jump : 0;
    double reach = (camera == earlier.camera ? 0.1 : PARALLAX) + astray + HARDEST_TOUCH * unseen;
    return course.at(seenAt).speed() > ROLLING && distance < reach;
  }

  /** As {@link #miss}, for a track that is not the ball. */
  double missAsOther(Sighting sighting) {
    return sighting.time() - seenAt > DORMANT ? sighting.distanceTo(settled) / 0.1 : miss(sighting);
  }

  /** Returns how far a sighting is from this track, as a share of how far it may be. */
  double miss(Sighting sighting) {
    double time = sighting.time();
    Ball carried = settled.after(Math.max(0, time - scene.time()));
    double distance = Math.min(sighting.distanceTo(carried), sighting.distanceTo(course.at(time)));
    if (rival != null) {
      double doubt = time < rivalDoubtedUntil ? 0.05 : 0;
      distance = Math.min(distance, sighting.distanceTo(rival.at(time)) + doubt);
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
      if (rival.isConfirmed() && (time >= rivalDoubtedUntil || branches(rival, time))) {
        course.end();
        jump = rivalJump;
        course = rival;
        rival = null;
      }
    } else if (!sameMoment && (rival == null || time - rival.seenAt() > SAME_MOMENT)) {
      startRival(sighting);
    }
    moments += time - seenAt > SAME_MOMENT && moments < Integer.MAX_VALUE ? 1 : 0;
    seenAt = Math.max(seenAt, time);
    camera = sighting.camera();
    if (course.seenAt() >= time && sighting.image().distanceTo(anchor) > 0.3) {
      anchor = sighting.image();
      movedAt = time;
    }
  }

  /** Returns the ball in the newest scene. */
  Ball in(Scene newest) {
    return Balls.noFasterThan(likeliestIn(newest), Math.max(FASTEST, newest.spec().kickSpeed()));
  }

  private Ball likeliestIn(Scene newest) {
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

  /** Tells whether another course, traced back, leaves this one since that was last seen. */
  private boolean branches(Course other, double time) {
    Ball there = other.at(time);
    Ball here = course.at(time);
    Vec2 gap = there.position().minus(here.position());
    Vec2 parting = there.velocity().minus(here.velocity()).times(time - course.seenAt());
    return new Segment(Vec2.ZERO, parting).distanceTo(gap) < NEAR + 0.2 * gap.length();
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
    rivalJump = miss;
    boolean rebound = miss < 0.02 + 2 * last.speed() * unseen;
    boolean touched = scene.isNearRobot(origin, 0.05 + last.speed() * Math.max(0, step));
    rivalIsLikely = wasInView && (rebound || touched);
    boolean chipAtSeam = sighting.camera() != camera && (last.isFlying() || kickSpeed() > 0);
    boolean outOfReach = !rebound && !touched && !chipAtSeam && miss > NEAR;
    rivalDoubtedUntil = sighting.time() + (outOfReach ? LASTING : 0);
  }
}
