package org.pitchwork.tracker.kalman.robot;

import org.pitchwork.geometry.Vec2;

/**
 * Which id and colour a track's pattern is read as. Both together are a slot; see {@link
 * RobotTracks#slot}. A reading as another slot is a claim, and a misreading until it has lasted.
 */
final class Identity {
  /** Seconds that a claim must last. Robots that a simulator swaps at once look just the same. */
  private static final double PATIENCE = 0.35;

  /** The same when it must be a misreading: the robot drove on, or that id is seen elsewhere. */
  private static final double LONG_PATIENCE = 5;

  /** In m/s; nobody exchanges a robot that is faster. */
  private static final double UNDER_WAY = 0.4;

  /** Seconds into a claim between which that is judged; one put down at rest is not yet as fast. */
  private static final double JUDGED_FROM = 0.04;

  private static final double JUDGED_UNTIL = 0.1;
  private static final int NONE = -1;

  private int slot;
  private int former = NONE;
  private double since;
  private double readAt;
  private int moments = 1;
  private int claim = NONE;
  private double claimSince;
  private double claimAt;
  private int claimMoments;
  private Vec2 claimPlace = Vec2.ZERO;
  private boolean wasUnderWay;
  private boolean droveOn;
  private boolean refuted;

  Identity(int slot, double time) {
    this.slot = slot;
    since = time;
    readAt = time;
  }

  int slot() {
    return slot;
  }

  /** Returns the slot that it was last misread as; only after such a reading. */
  int claim() {
    return claim;
  }

  /** Returns when it was first read as its slot. */
  double since() {
    return since;
  }

  /** Returns when it was last read as its slot. */
  double readAt() {
    return readAt;
  }

  /** Returns the seconds from the first reading as its slot to the last. */
  double age() {
    return readAt - since;
  }

  /** Returns at how many capture times it was read as its slot. */
  int moments() {
    return moments;
  }

  /** Returns when it was last known to be this robot, by its pattern or by its unbroken way. */
  double certainAt() {
    return droveOn ? claimAt : readAt;
  }

  /** Takes a reading at a place; {@code speed} is the track's until then. */
  void read(int as, double time, Vec2 place, double speed) {
    if (as == slot) {
      moments += time > readAt && moments < Integer.MAX_VALUE ? 1 : 0;
      readAt = Math.max(readAt, time);
      claim = NONE;
      droveOn = false;
    } else if (as != claim) {
      claim = as;
      claimSince = time;
      claimAt = time;
      claimMoments = 1;
      refuted = false;
      claimPlace = place;
      wasUnderWay = speed > UNDER_WAY;
    } else if (time > claimAt) {
      claimAt = time;
      claimMoments++;
      double lasted = time - claimSince;
      boolean judged = wasUnderWay && lasted > JUDGED_FROM && lasted < JUDGED_UNTIL;
      droveOn |= judged && place.distanceTo(claimPlace) > UNDER_WAY * lasted;
    }
  }

  /**
   * Judges the claim, and tells whether it holds; {@code taken} says another robot has that slot.
   */
  boolean upholdsClaim(boolean taken) {
    boolean returns = claim == former && !taken && age() < LONG_PATIENCE;
    boolean outweighs = age() < PATIENCE && claimMoments > moments;
    if (claimMoments >= Candidates.CONFIRMED && (returns || outweighs)) {
      return true;
    }
    boolean lasted = claimAt - claimSince > PATIENCE;
    refuted |= lasted && taken;
    return claimAt - readAt > LONG_PATIENCE || (lasted && !refuted && !droveOn);
  }

  /** Makes the claim its slot. */
  void change() {
    former = age() > PATIENCE && claim != former ? slot : NONE;
    slot = claim;
    since = claimSince;
    readAt = claimAt;
    moments = claimMoments;
    claim = NONE;
    droveOn = false;
  }
}
