package org.pitchwork.sim.referee;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Touch;
import org.pitchwork.sim.settings.Division;

/** The state of the game: what the game controller would show. */
final class Game {
  private static final double RESTART_SECONDS = 10;
  private static final double PLACEMENT_SECONDS = 30;

  /** The metres that the ball must move after a restart to be in play. */
  static final double IN_PLAY = 0.05;

  final Pitch pitch;
  private final Clock clock;
  private final TeamRecord blue;
  private final TeamRecord yellow;

  MatchStage stage = MatchStage.BEFORE_FIRST_HALF;
  double timeLeft;
  RefereeCommand command = RefereeCommand.HALT;
  long counter;
  Phase phase = Phase.HALT;

  /** Whose restart or placement this is; after a command to both teams, whose the last was. */
  TeamColor owner = TeamColor.BLUE;

  @Nullable RefereeCommand next;
  @Nullable Vec2 spot;
  @Nullable Touch lastTouch;

  /** Where the ball lay when the restart could be taken; null if this play did not begin so. */
  @Nullable Vec2 kickedFrom;

  double deadline = Double.POSITIVE_INFINITY;
  private double commandAt;

  Game(Division division, double half, Clock clock) {
    this.pitch = new Pitch(division);
    this.clock = clock;
    this.timeLeft = half;
    this.blue = new TeamRecord("Blue", division.robots());
    this.yellow = new TeamRecord("Yellow", division.robots());
  }

  TeamRecord team(TeamColor color) {
    return color == TeamColor.BLUE ? blue : yellow;
  }

  double now() {
    return clock.now();
  }

  /** Returns the seconds since the last command. */
  double age() {
    return now() - commandAt;
  }

  void give(RefereeCommand newCommand) {
    command = newCommand;
    commandAt = now();
    counter++;
    owner = newCommand.team().orElse(owner);
    phase = phaseAfter(newCommand.kind());
    kickedFrom = null;
    restartTimer();
    if (isClockRunning()) {
      next = null;
      spot = null;
      lastTouch = null;
      if (stage == MatchStage.BEFORE_FIRST_HALF || stage == MatchStage.BEFORE_SECOND_HALF) {
        stage =
            stage == MatchStage.BEFORE_FIRST_HALF ? MatchStage.FIRST_HALF : MatchStage.SECOND_HALF;
      }
    }
  }

  /** Gives the owner the whole time for its restart or placement. */
  void restartTimer() {
    deadline =
        now()
            + switch (phase) {
              case KICKOFF, PENALTY -> RESTART_SECONDS;
              case FREE_KICK -> pitch.division.patience();
              case PLACEMENT -> PLACEMENT_SECONDS;
              default -> Double.POSITIVE_INFINITY;
            };
  }

  /** Lets a frame's time pass, and notices when a restart has put the ball in play. */
  void follow(Scene scene) {
    double seconds = scene.seconds();
    if (isClockRunning()) {
      timeLeft -= seconds;
      blue.play(seconds);
      yellow.play(seconds);
    }
    if (phase == Phase.KICKOFF || phase == Phase.FREE_KICK || phase == Phase.PENALTY) {
      Vec2 from = kickedFrom == null ? scene.ballBefore().position() : kickedFrom;
      boolean moved = from.distanceTo(scene.ball()) >= IN_PLAY;
      kickedFrom = from;
      if (phase == Phase.PENALTY) {
        phase = moved ? Phase.PENALTY_RUNNING : phase;
      } else if (moved || now() >= deadline) {
        phase = Phase.RUNNING;
        restartTimer();
        if (!moved) {
          kickedFrom = null;
          scene.call(Call.Kind.RESTART_NOT_TAKEN, owner);
        }
      }
    }
  }

  boolean isClockRunning() {
    return phase == Phase.RUNNING
        || phase == Phase.KICKOFF
        || phase == Phase.FREE_KICK
        || isPenalty();
  }

  boolean isInPlay() {
    return phase == Phase.RUNNING || phase == Phase.PENALTY_RUNNING;
  }

  boolean isPenalty() {
    return phase == Phase.PENALTY || phase == Phase.PENALTY_RUNNING;
  }

  RefereeMessage message() {
    boolean timed = stage == MatchStage.FIRST_HALF || stage == MatchStage.SECOND_HALF;
    return new RefereeMessage(
        now(),
        stage,
        timed ? OptionalDouble.of(timeLeft) : OptionalDouble.empty(),
        command,
        counter,
        commandAt,
        Optional.ofNullable(next),
        Double.isFinite(deadline) ? OptionalDouble.of(deadline - now()) : OptionalDouble.empty(),
        Optional.ofNullable(spot),
        Optional.of(pitch.positiveHalf),
        blue.info(),
        yellow.info());
  }

  private Phase phaseAfter(RefereeCommand.Kind kind) {
    return switch (kind) {
      case HALT -> Phase.HALT;
      case STOP, GOAL -> Phase.STOP;
      case TIMEOUT -> Phase.TIMEOUT;
      case FORCE_START -> Phase.RUNNING;
      case PREPARE_KICKOFF -> Phase.PREPARE_KICKOFF;
      case PREPARE_PENALTY -> Phase.PREPARE_PENALTY;
      case FREE_KICK -> Phase.FREE_KICK;
      case BALL_PLACEMENT -> Phase.PLACEMENT;
      case NORMAL_START ->
          switch (phase) {
            case PREPARE_KICKOFF -> Phase.KICKOFF;
            case PREPARE_PENALTY -> Phase.PENALTY;
            default -> Phase.RUNNING;
          };
    };
  }
}
