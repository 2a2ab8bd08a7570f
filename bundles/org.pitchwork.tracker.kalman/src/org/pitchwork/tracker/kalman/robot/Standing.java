package org.pitchwork.tracker.kalman.robot;

import org.jspecify.annotations.Nullable;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.tracker.kalman.filter.Average;

/** What speaks for a track being a robot in play, and not a cover that lies about. */
final class Standing {
  /** Metres that make a move; more than cameras disagree by. */
  private static final double MOVE = 0.25;

  /** Seconds for which a move counts. */
  private static final double LIVELY = 5;

  /** By how much vision must be surer of one of two that nothing else tells apart. */
  private static final double SURER = 0.2;

  private final Average confidence;
  private Vec2 anchor;
  private @Nullable Zone zone;
  private double seenAt;
  private double movedAt = Double.NEGATIVE_INFINITY;
  private boolean admitted;
  private double alongside;

  Standing(RobotDetection first, double time, @Nullable Zone zone) {
    confidence = new Average(first.confidence(), 1, 30);
    anchor = first.position();
    seenAt = time;
    enter(zone);
  }

  /** Takes a detection; the zone is null while the field is not known. */
  void take(RobotDetection detection, double time, @Nullable Zone now) {
    confidence.add(detection.confidence());
    seenAt = Math.max(seenAt, time);
    Vec2 way = detection.position().minus(anchor);
    if (way.dot(way) > MOVE * MOVE) {
      anchor = detection.position();
      movedAt = time;
    }
    enter(now);
  }

  Zone zone() {
    return zone == null ? Zone.FIELD : zone;
  }

  /** Tells whether it may be a robot at all: what has only ever been beyond the walls is none. */
  boolean isAdmitted() {
    return admitted || zone == null;
  }

  /** Takes it for a robot, wherever it is, and forgets that it was seen along with another. */
  void vouchFor() {
    admitted |= zone != null;
    forgetRivals();
  }

  void forgetRivals() {
    alongside = 0;
  }

  /** Returns the seconds for which it was seen while another track was the robot and in view. */
  double alongside() {
    return alongside;
  }

  void seenAlongside(double seconds) {
    alongside = Math.max(0, alongside + seconds);
  }

  /** Tells whether this is more like a robot in play than another that is in view too. */
  boolean outranks(Standing other) {
    int nearer = zone().compareTo(other.zone());
    if (nearer > 0) {
      return other.zone() == Zone.OUTSIDE
          ? zone() == Zone.FIELD || alongside < Candidates.SPARE
          : isLively() || !other.hasMoved();
    }
    boolean surer = confidence.mean() > other.confidence.mean() + SURER;
    return nearer == 0 && ((isLively() && !other.isLively()) || (surer && !other.hasMoved()));
  }

  boolean isLively() {
    return seenAt - movedAt < LIVELY;
  }

  private boolean hasMoved() {
    return movedAt > Double.NEGATIVE_INFINITY;
  }

  private void enter(@Nullable Zone now) {
    zone = now;
    admitted |= now != null && now != Zone.OUTSIDE;
  }
}
