package org.pitchwork.sim.settings;

import org.pitchwork.api.world.Field;

/** The league's divisions, with the figures in which their rules differ. */
public enum Division {
  A(Field.DIVISION_A, 11, 8, 5),
  B(Field.DIVISION_B, 6, 6, 10);

  // Field is a record of numbers, which the checker cannot know from another bundle.
  @SuppressWarnings("ImmutableEnumChecker")
  private final Field field;

  private final int robots;
  private final double penaltyDistance;
  private final double patience;

  Division(Field field, int robots, double penaltyDistance, double patience) {
    this.field = field;
    this.robots = robots;
    this.penaltyDistance = penaltyDistance;
    this.patience = patience;
  }

  /** Returns the division whose field is nearest in length. */
  public static Division of(Field field) {
    return field.isDivisionA() ? A : B;
  }

  public Field field() {
    return field;
  }

  /** Returns how many robots a team may field. */
  public int robots() {
    return robots;
  }

  /** Returns the metres from the penalty mark to the goal that is attacked. */
  public double penaltyDistance() {
    return penaltyDistance;
  }

  /** Returns the seconds allowed for a free kick, without progress, and in the defense area. */
  public double patience() {
    return patience;
  }
}
