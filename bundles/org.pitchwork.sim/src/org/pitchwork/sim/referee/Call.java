package org.pitchwork.sim.referee;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.settings.Words;

/**
 * Something that the referee saw.
 *
 * @param team who did it: scored, fouled, or last touched the ball; empty if neither
 * @param position where it happened, in vision's axes
 */
public record Call(
    double time, Kind kind, Optional<TeamColor> team, OptionalInt robot, Vec2 position) {

  /** What was seen. */
  public enum Kind {
    GOAL(false),
    INVALID_GOAL(false),
    OUT_OVER_TOUCH_LINE(false),
    OUT_OVER_GOAL_LINE(false),
    AIMLESS_KICK(false),
    NO_PROGRESS(false),
    RESTART_NOT_TAKEN(false),
    DOUBLE_TOUCH(false),
    DEFENDER_IN_DEFENSE_AREA(false),
    PENALTY_FAILED(false),
    PLACEMENT_SUCCEEDED(false),
    PLACEMENT_FAILED(false),
    YELLOW_CARD(false),
    RED_CARD(false),
    TOO_MANY_ROBOTS(false),
    SUBSTITUTION(false),
    /** The rules name no sanction, but a person may be standing there. */
    MOVED_IN_HALT(false),
    /** The rules leave the sanction to the human referee. */
    TOO_NEAR_BALL_IN_STOP(false),
    TOO_NEAR_DEFENSE_AREA(true),
    PUSHING(true),
    BALL_HOLDING(true),
    BOUNDARY_CROSSING(true),
    KEEPER_HELD_BALL(true),
    DRIBBLED_TOO_FAR(true),
    ATTACKER_IN_DEFENSE_AREA(true),
    BALL_TOO_FAST(true),
    CRASH(true),
    TOO_NEAR_KICK(true),
    TOO_FAST_IN_STOP(true),
    PLACEMENT_INTERFERENCE(true),
    TOUCHED_BEFORE_START(true),
    TOO_MANY_SUBSTITUTIONS(true);

    private final boolean foul;

    Kind(boolean foul) {
      this.foul = foul;
    }

    /** Tells whether it raises the foul counter, every third step of which is a yellow card. */
    public boolean isFoul() {
      return foul;
    }

    /** Tells whether it is a failure to obey HALT or STOP. */
    public boolean isBreach() {
      return this == MOVED_IN_HALT || this == TOO_NEAR_BALL_IN_STOP || this == TOO_FAST_IN_STOP;
    }

    /** Tells whether a team has broken a rule by it, or got a card. */
    public boolean isOffence() {
      return foul
          || isBreach()
          || this == DOUBLE_TOUCH
          || this == DEFENDER_IN_DEFENSE_AREA
          || this == TOO_MANY_ROBOTS
          || this == YELLOW_CARD
          || this == RED_CARD;
    }

    /** Returns the name that files and reports use, such as "ball-too-fast". */
    public String word() {
      return Words.of(this);
    }
  }

  public boolean is(Kind someKind, TeamColor someTeam) {
    return kind == someKind && isBy(someTeam);
  }

  public boolean isBy(TeamColor someTeam) {
    return team.isPresent() && team.get() == someTeam;
  }

  /** Returns a call that follows from this one, at the same time and place. */
  Call leadsTo(Kind newKind, TeamColor by) {
    return new Call(time, newKind, Optional.of(by), OptionalInt.empty(), position);
  }

  /** Returns the call in words, without its time. */
  public String describe() {
    return String.format(
        Locale.ROOT,
        "%s%s%s at (%.2f, %.2f)",
        kind.word(),
        team.map(color -> " by " + Words.of(color)).orElse(""),
        robot.isPresent() ? " " + robot.getAsInt() : "",
        position.x(),
        position.y());
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f s: %s", time, describe());
  }
}
