package org.pitchwork.api.behaviour;

/** What became of a robot's last intent. Later releases may add values. */
public enum Progress {
  /** It had no target. */
  IDLE,
  /** It is on its way to the target, or there. */
  UNDER_WAY,
  /** The target is forbidden or taken, so it makes for the nearest free point. */
  DIVERTED,
  /** No path was found, so it stands. */
  NO_PATH
}
