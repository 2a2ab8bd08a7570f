package org.pitchwork.tracker.kalman.ball;

import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.Ball;
import org.pitchwork.geometry.Vec2;

/** The ball's way from one touch to the next. It refuses a sighting that takes another touch. */
final class Course {
  /** Seconds after a flight for which the last small hops still disturb the ball's image. */
  private static final double SETTLING = 0.25;

  /** Metres; a falling ball that is lower may have landed before it was expected to. */
  private static final double NEARLY_DOWN = 0.12;

  /** In m/s; no ball rises faster. */
  private static final double FASTEST_CLIMB = 7;

  private final Carpet carpet;
  private final double firstAt;
  private GroundFilter ground;
  private Sighting lastOnGround;
  private @Nullable Launch launch;
  private @Nullable Flight flight;
  private double seenAt;
  private double livelyUntil;
  private double kickSpeed;

  /** Starts at a sighting, with a guess at the velocity. */
  Course(Carpet carpet, Sighting first, Vec2 velocity, Launch launch) {
    this.carpet = carpet;
    this.launch = launch;
    firstAt = first.time();
    seenAt = firstAt;
    livelyUntil = firstAt + SETTLING;
    lastOnGround = first;
    ground = new GroundFilter(carpet, first, velocity);
  }

  double seenAt() {
    return seenAt;
  }

  /** Returns the seconds from its first sighting to its last. */
  double span() {
    return seenAt - firstAt;
  }

  /** Tells whether it rests on more than one moment, so that its velocity is measured. */
  boolean isConfirmed() {
    return span() > BallTrack.SAME_MOMENT;
  }

  /** Returns the m/s at which a robot kicked the ball onto this course, or 0. */
  double kickSpeed() {
    return kickSpeed;
  }

  Ball at(double time) {
    return flight == null ? ground.at(time) : flight.at(time);
  }

  /** Takes a sighting, unless it does not belong to this course. */
  boolean take(Sighting sighting, Scene scene) {
    if (launch != null && launch.age(sighting.time()) > Launch.LASTS) {
      end();
    }
    boolean taken;
    if (launch != null && !isLandingAt(sighting.time())) {
      taken = takeAfterTouch(launch, sighting, scene);
    } else {
      taken = flight == null ? takeOnGround(sighting, scene, false) : takeInAir(flight, sighting);
    }
    if (taken) {
      seenAt = Math.max(seenAt, sighting.time());
    }
    return taken;
  }

  /** Lets the carpet learn from the start of this course. */
  void end() {
    if (launch != null && flight == null) {
      launch.teach();
    }
    launch = null;
    ground.slidesUntil(Double.POSITIVE_INFINITY);
  }

  /** While a launch is young, a slide and a chip are weighed anew with every sighting. */
  private boolean takeAfterTouch(Launch young, Sighting sighting, Scene scene) {
    boolean onGround = flight == null && takeOnGround(sighting, scene, false);
    young.take(sighting, ground.velocity());
    if (!onGround) {
      boolean aside = isAboveGroundTrack(sighting, young.age(sighting.time()));
      if (!young.mayBeChip() && !aside && !(flight != null && ground.expects(sighting, true))) {
        young.dropLast();
        return flight != null && takeInAir(flight, sighting);
      }
      if (!aside) {
        takeOnGround(sighting, scene, true);
      }
    }
    flight = young.chip();
    if (onGround
        && !scene.isNearRobot(sighting.image(), 0.02)
        && ground.velocity().length() > 0.5) {
      young.straightWay().ifPresent(ground::aim);
    }
    ground.slidesUntil(young.rollingSpeed(sighting.time()));
    kickSpeed =
        flight == null || young.kickSpeed() == 0
            ? young.kickSpeed()
            : Math.hypot(flight.fit().velocity().length(), flight.fit().factor());
    if (Double.isFinite(young.rollingSpeed(sighting.time()))) {
      livelyUntil = Math.max(livelyUntil, sighting.time() + 0.1);
    }
    return true;
  }

  private boolean takeOnGround(Sighting sighting, Scene scene, boolean forced) {
    boolean lively = sighting.time() < livelyUntil || scene.isNearRobot(sighting.image(), 0.05);
    if (!ground.expects(sighting, lively)) {
      if (!forced) {
        return false;
      }
      ground.loosen();
    }
    ground.take(sighting, lively || forced);
    lastOnGround = sighting;
    return true;
  }

  private boolean takeInAir(Flight hop, Sighting sighting) {
    launch = null;
    if (hop.take(sighting)) {
      return true;
    }
    Ball expected = hop.at(sighting.time());
    boolean early = sighting.time() < hop.landsAt();
    if (early && (expected.climb() > 0 || expected.height() > NEARLY_DOWN)) {
      return false;
    }
    Flight next = hop.bounce(early ? (seenAt + sighting.time()) / 2 : hop.landsAt());
    while (next != null && next.landsAt() < sighting.time()) {
      next = next.bounce(next.landsAt());
    }
    if (next != null) {
      boolean taken = next.take(sighting);
      flight = taken ? next : hop;
      return taken;
    }
    if (sighting.distanceTo(expected) > 0.03 + (sighting.time() - seenAt)) {
      return false;
    }
    flight = null;
    ground = new GroundFilter(carpet, sighting, expected.velocity());
    livelyUntil = sighting.time() + SETTLING;
    return true;
  }

  /** Tells whether another camera's ray meets that of the ground track at a possible height. */
  private boolean isAboveGroundTrack(Sighting sighting, double age) {
    Vec2 parallax = lastOnGround.tilt().minus(sighting.tilt());
    if (sighting.camera() == ground.camera() || parallax.length() < 0.05) {
      return false;
    }
    Vec2 gap = sighting.image().minus(ground.at(sighting.time()).position());
    double height = gap.dot(parallax) / parallax.dot(parallax);
    return height > 0
        && height < FASTEST_CLIMB * (age + 0.02)
        && gap.distanceTo(parallax.times(height)) < 0.02 + 0.2 * height;
  }

  private boolean isLandingAt(double time) {
    return flight != null && time > flight.landsAt() - 0.03;
  }
}
