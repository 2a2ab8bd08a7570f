package org.pitchwork.match.statistics;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Touch;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.referee.Referee;
import org.pitchwork.sim.settings.Words;

/**
 * How a match went: each kick and restart with what came of it, the goals, and who had the ball.
 */
public final class Analysis {
  /** The most kicks that are given as leading to a goal. */
  private static final int LONGEST_MOVE = 6;

  /** Seconds after a kick in which the kicker's own touch is still part of it. */
  private static final double FOLLOW_THROUGH = 0.05;

  /** Seconds within which a ball that an opponent has touched is won back in the same move. */
  private static final double REBOUND = 3;

  private final Referee referee;
  private final List<Stroke> strokes = new ArrayList<>();
  private final List<Restart> restarts = new ArrayList<>();
  private final List<Goal> goals = new ArrayList<>();
  private final Map<TeamColor, Double> possessed = new EnumMap<>(TeamColor.class);
  private @Nullable TeamColor holder;
  private boolean open;
  private boolean wasPlaying;
  private double time;
  private int callsSeen;

  /**
   * A start of play.
   *
   * @param kind "kickoff", "free-kick", "penalty" or "force-start"
   * @param team empty for a forced start
   * @param firstStroke its place among the strokes, which may be beyond them or in later play
   */
  public record Restart(
      double time, String kind, Optional<TeamColor> team, Vec2 spot, int firstStroke) {}

  /**
   * A goal.
   *
   * @param move the scorers' kicks since the restart or since they won the ball; for an own goal,
   *     that kick
   * @param restart the one that the move began with, if it did
   */
  public record Goal(double time, TeamColor team, List<Stroke> move, Optional<Restart> restart) {}

  Analysis(Referee referee) {
    this.referee = referee;
  }

  /** Returns every kick in play, oldest first. */
  public List<Stroke> strokes() {
    return List.copyOf(strokes);
  }

  public List<Restart> restarts() {
    return List.copyOf(restarts);
  }

  public List<Goal> goals() {
    return List.copyOf(goals);
  }

  /** Returns the fouls, the cards and the other offences. */
  public List<Call> offences() {
    return referee.calls().stream().filter(call -> call.kind().isOffence()).toList();
  }

  /** Returns the kick with which a restart was taken, if it was. */
  public Optional<Stroke> firstKick(Restart restart) {
    int next = restarts.indexOf(restart) + 1;
    int end = next < restarts.size() ? restarts.get(next).firstStroke() : strokes.size();
    return restart.firstStroke() < end
        ? Optional.of(strokes.get(restart.firstStroke()))
        : Optional.empty();
  }

  /** Returns the share of play in which a team had touched the ball last; NaN before any touch. */
  public double possession(TeamColor team) {
    double own = possessed.getOrDefault(team, 0.0);
    return own / (own + possessed.getOrDefault(team.opponent(), 0.0));
  }

  void touched(Touch touch, double at) {
    holder = touch.team();
    if (!open) {
      return;
    }
    Stroke last = strokes.get(strokes.size() - 1);
    if (touch.team() != last.team()) {
      boolean keeper = touch.id() == referee.keeper(touch.team());
      end(keeper ? Stroke.Outcome.SAVED : Stroke.Outcome.INTERCEPTED, touch.position());
    } else if (touch.id() != last.robot()) {
      end(Stroke.Outcome.ARRIVED, touch.position());
    } else if (touch.kick() || at - last.time() > FOLLOW_THROUGH) {
      end(Stroke.Outcome.KEPT, touch.position());
    }
  }

  void kicked(Touch kick, double at, Stroke.Kind kind) {
    strokes.add(
        new Stroke(
            at,
            kick.team(),
            kick.id(),
            kind,
            Math.hypot(kick.leaving().length(), kick.climb()),
            kick.climb() > 0,
            kick.position(),
            kick.position(),
            referee.positiveHalf() == kick.team() ? -1 : 1,
            Stroke.Outcome.STOPPED));
    open = true;
  }

  /** Takes a frame, after its touches and kicks. */
  void see(Truth truth) {
    for (List<Call> calls = referee.calls(); callsSeen < calls.size(); callsSeen++) {
      Call call = calls.get(callsSeen);
      if (call.kind() == Call.Kind.GOAL) {
        call.team().ifPresent(team -> scored(call, team));
      }
    }
    boolean playing = referee.isLive();
    if (playing && !wasPlaying) {
      restarted(truth);
    } else if (playing && holder != null) {
      possessed.merge(holder, truth.time() - time, Double::sum);
    } else if (!playing) {
      holder = null;
      if (open) {
        end(Stroke.Outcome.STOPPED, truth.ball().position());
      }
    }
    wasPlaying = playing;
    time = truth.time();
  }

  private void restarted(Truth truth) {
    Phase phase = referee.phase();
    boolean forced = phase == Phase.RUNNING;
    int first = strokes.size() - (open ? 1 : 0);
    // In a log, play also goes on after a call of ours that its referee did not make.
    if (referee.commandAge() < 1) {
      restarts.add(
          new Restart(
              truth.time(),
              forced ? "force-start" : Words.of(phase),
              forced ? Optional.empty() : Optional.of(referee.owner()),
              truth.ball().position(),
              first));
    }
  }

  private void scored(Call call, TeamColor team) {
    Optional<Restart> restart = Optional.empty();
    if (!restarts.isEmpty()) {
      restart = Optional.of(restarts.get(restarts.size() - 1));
    }
    int earliest = restart.map(Restart::firstStroke).orElse(0);
    int end = strokes.size();
    int begin = end;
    while (begin > earliest
        && end - begin < LONGEST_MOVE
        && strokes.get(begin - 1).team() == team
        && (begin == end || leadsTo(begin))) {
      begin--;
    }
    if (begin < end) {
      end(Stroke.Outcome.GOAL, call.position());
    }
    boolean fromRestart = begin == earliest && begin < end;
    List<Stroke> move =
        List.copyOf(strokes.subList(Math.max(earliest, Math.min(begin, end - 1)), end));
    goals.add(new Goal(call.time(), team, move, restart.filter(unused -> fromRestart)));
  }

  /** Tells whether the stroke before this one led to it, and did not lose the ball for a while. */
  private boolean leadsTo(int index) {
    Stroke before = strokes.get(index - 1);
    boolean lost =
        before.outcome() == Stroke.Outcome.SAVED || before.outcome() == Stroke.Outcome.INTERCEPTED;
    return !lost || strokes.get(index).time() - before.time() < REBOUND;
  }

  private void end(Stroke.Outcome outcome, Vec2 where) {
    strokes.set(strokes.size() - 1, strokes.get(strokes.size() - 1).ended(outcome, where));
    open = false;
  }
}
