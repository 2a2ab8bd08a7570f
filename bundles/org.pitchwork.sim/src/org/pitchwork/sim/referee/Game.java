package org.pitchwork.sim.referee;

import java.util.ArrayList;
import java.util.List;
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

/** The state of the game: what the game controller would show. */
final class Game {
  private static final double RESTART_SECONDS = 10;
  private static final double PLACEMENT_SECONDS = 30;

  /** The metres that the ball must move after a restart to be in play. */
  static final double IN_PLAY = 0.05;

  /** Seconds after a kick in which vision cannot yet tell that it is a chip. */
  private static final double RISING = 0.15;

  /** A packet stays small, however long play goes on. */
  private static final int MOST_EVENTS = 32;

  final Pitch pitch;
  final Sight sight;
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

  /**
   * The touch that last sent the ball off the ground, or could have; a glance in the air is none.
   */
  @Nullable Touch lastLift;

  /** Whether someone else gives the commands, as in a log. */
  boolean following;

  /** Until then the ball is dead by our call, though someone else's command has not said so. */
  double deadUntil = Double.NEGATIVE_INFINITY;

  /** Where the ball lay when the restart could be taken; null if this play did not begin so. */
  @Nullable Vec2 kickedFrom;

  double deadline = Double.POSITIVE_INFINITY;
  private double commandAt;
  private double kickedAt = Double.NEGATIVE_INFINITY;

  /** When the controller's action time is zero. It runs on after the ball is in play. */
  private double actionEnds;

  private final List<Call> events = new ArrayList<>();

  Game(Pitch pitch, Sight sight, double half, Clock clock) {
    this.pitch = pitch;
    this.sight = sight;
    this.clock = clock;
    this.timeLeft = half;
    this.blue = new TeamRecord("Blue", pitch.division.robots());
    this.yellow = new TeamRecord("Yellow", pitch.division.robots());
  }

  TeamRecord team(TeamColor color) {
    return color == TeamColor.BLUE ? blue : yellow;
  }

  double now() {
    return clock.now();
  }

  /** Returns the time at which teams hear what is said now. */
  double wallTime() {
    return now() + sight.lag();
  }

  /** Returns the seconds since the teams got the last command; negative until they have. */
  double age() {
    return now() - commandAt;
  }

  void give(RefereeCommand newCommand) {
    command = newCommand;
    commandAt = wallTime();
    deadUntil = Double.NEGATIVE_INFINITY;
    counter++;
    owner = newCommand.team().orElse(owner);
    phase = phaseAfter(newCommand.kind());
    kickedFrom = null;
    restartTimer();
    if (isClockRunning()) {
      next = null;
      spot = null;
      lastTouch = null;
      lastLift = null;
      events.clear();
      if (stage == MatchStage.BEFORE_FIRST_HALF || stage == MatchStage.BEFORE_SECOND_HALF) {
        stage =
            stage == MatchStage.BEFORE_FIRST_HALF ? MatchStage.FIRST_HALF : MatchStage.SECOND_HALF;
      }
    }
  }

  /** Lets the last command count from a little later. */
  void postpone(double seconds) {
    commandAt += seconds;
  }

  void enter(MatchStage newStage, double seconds) {
    stage = newStage;
    timeLeft = seconds;
    events.clear();
  }

  void publish(Call call) {
    if (events.size() == MOST_EVENTS) {
      events.remove(0);
    }
    events.add(call);
  }

  boolean hasEvent(Call.Kind kind) {
    return events.stream().anyMatch(call -> call.kind() == kind);
  }

  /** Gives the owner the whole time for its restart or placement. */
  void restartTimer() {
    double seconds =
        switch (phase) {
          case KICKOFF, PENALTY -> RESTART_SECONDS;
          case FREE_KICK -> pitch.division.patience();
          case PLACEMENT -> PLACEMENT_SECONDS;
          default -> 0;
        };
    actionEnds = wallTime() + seconds;
    deadline = seconds > 0 ? actionEnds : Double.POSITIVE_INFINITY;
  }

  /** Lets a frame's time pass, and notices when a restart has put the ball in play. */
  void follow(Scene scene) {
    for (Touch touch : scene.truth().touches()) {
      lastTouch = touch;
      kickedAt = touch.kick() ? now() : kickedAt;
      boolean glance = scene.ballBefore().isFlying() || now() - kickedAt < RISING;
      lastLift = touch.kick() || !glance ? unlessInDoubt(touch, scene) : lastLift;
    }
    double seconds = scene.seconds();
    if (isBreak()) {
      timeLeft -= seconds;
    }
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
        deadline = Double.POSITIVE_INFINITY;
        if (!moved) {
          kickedFrom = null;
          scene.call(Call.Kind.RESTART_NOT_TAKEN, owner);
        }
      }
    }
  }

  /** Cameras cannot tell which of two robots that are both at the ball has lifted it. */
  private @Nullable Touch unlessInDoubt(Touch touch, Scene scene) {
    boolean duel =
        sight.metres() > 0
            && scene.truth().robots(touch.team().opponent()).stream()
                .anyMatch(robot -> Pitch.gap(robot, touch.position()) < Pitch.ROBOT_RADIUS);
    return duel ? null : touch;
  }

  boolean isClockRunning() {
    return phase == Phase.RUNNING
        || phase == Phase.KICKOFF
        || phase == Phase.FREE_KICK
        || isPenalty();
  }

  /** Tells whether the ball may be played: the clock runs, and we have not called it dead. */
  boolean isLive() {
    return isClockRunning() && now() >= deadUntil;
  }

  boolean isInPlay() {
    return (phase == Phase.RUNNING || phase == Phase.PENALTY_RUNNING) && now() >= deadUntil;
  }

  boolean isPreparing() {
    return phase == Phase.PREPARE_KICKOFF || phase == Phase.PREPARE_PENALTY;
  }

  /**
   * Tells whether this is a pause between two parts of the match, in which teams do as they like.
   */
  boolean isBreak() {
    return switch (stage) {
      case HALF_TIME, EXTRA_TIME_BREAK, EXTRA_HALF_TIME, SHOOTOUT_BREAK -> true;
      default -> false;
    };
  }

  boolean isPenalty() {
    return phase == Phase.PENALTY || phase == Phase.PENALTY_RUNNING;
  }

  Bulletin bulletin() {
    boolean timed = stage == MatchStage.FIRST_HALF || stage == MatchStage.SECOND_HALF || isBreak();
    var message =
        new RefereeMessage(
            wallTime(),
            stage,
            OptionalDouble.of(timed ? timeLeft : 0),
            command,
            counter,
            commandAt,
            Optional.ofNullable(isPreparing() ? RefereeCommand.NORMAL_START : next),
            OptionalDouble.of(actionTimeLeft()),
            Optional.ofNullable(spot),
            Optional.of(pitch.positiveHalf),
            blue.info(),
            yellow.info());
    return new Bulletin(message, events, blue.standing(), yellow.standing());
  }

  private double actionTimeLeft() {
    if (isPreparing()) {
      return RESTART_SECONDS;
    }
    double ends = Double.isFinite(deadline) ? deadline : actionEnds;
    return isClockRunning() || phase == Phase.PLACEMENT ? ends - wallTime() : 0;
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
