package org.pitchwork.sim.referee;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Physics;
import org.pitchwork.sim.physics.Touch;
import org.pitchwork.sim.physics.Truth;
import org.pitchwork.sim.referee.Call.Kind;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;

/**
 * Always watches and books what it sees. While it is automatic it also runs the game: it stops
 * play, has the ball put back, restarts, and ends the halves. Commands can be given by hand at any
 * time; after a HALT or STOP by hand it waits for the next.
 */
public final class Referee {
  private final Game game;
  private final Notebook notebook;
  private final Hands hands;
  private final Stoppage stoppage;
  private final Schedule schedule;
  private List<Rule> rules = Rule.all();
  private long rulesMadeFor;
  private boolean automatic;
  private Truth before;

  public Referee(Division division, Settings settings, Physics physics, Clock clock) {
    double half = settings.get(SimSettings.HALF);
    game = new Game(division, half, clock);
    before = physics.peek(clock.now());
    notebook = new Notebook(game);
    hands = new Hands(physics, game);
    stoppage = new Stoppage(game, hands, settings.get(SimSettings.PLACEMENT).equals("teams"));
    schedule = new Schedule(game, hands, stoppage, half, settings.get(SimSettings.SHOOTOUT));
  }

  /** Becomes automatic, and leads up to the first kick-off. */
  public void startMatch(TeamColor kickingOff) {
    automatic = true;
    schedule.start(kickingOff);
  }

  public void setAutomatic(boolean runsTheGame) {
    automatic = runsTheGame;
  }

  public boolean isAutomatic() {
    return automatic;
  }

  /** Gives a command by hand; for a placement use {@link #orderPlacement}. */
  public void give(RefereeCommand command) {
    if (command.kind() == RefereeCommand.Kind.BALL_PLACEMENT) {
      throw new IllegalArgumentException("a placement needs a target");
    }
    game.next = null;
    game.spot = null;
    game.give(command);
  }

  /** Has a team bring the ball to {@code target}, and announces the command that will follow. */
  public void orderPlacement(TeamColor team, Vec2 target, RefereeCommand next) {
    game.give(RefereeCommand.of(RefereeCommand.Kind.BALL_PLACEMENT, team));
    game.next = next;
    game.spot = target;
  }

  /** Shows a team a yellow or a red card. */
  public void showCard(TeamColor team, boolean red) {
    Kind card = red ? Kind.RED_CARD : Kind.YELLOW_CARD;
    notebook.note(new Call(game.now(), card, Optional.of(team), OptionalInt.empty(), Vec2.ZERO));
  }

  public void setKeeper(TeamColor team, int id) {
    game.team(team).keeper = id;
  }

  public void setName(TeamColor team, String name) {
    game.team(team).name = name;
  }

  /** Says whose goal is at +x. No robot is moved. */
  public void setPositiveHalf(TeamColor team) {
    game.pitch.positiveHalf = team;
  }

  public TeamColor positiveHalf() {
    return game.pitch.positiveHalf;
  }

  public int score(TeamColor team) {
    return game.team(team).score;
  }

  /** Returns the phase of the game, as judged from the truth. */
  public Phase phase() {
    return game.phase;
  }

  /** Returns whose restart, placement or timeout it is, or last was. */
  public TeamColor owner() {
    return game.owner;
  }

  /** Returns how much of the two halves has been played, from 0 to 1. */
  public double sharePlayed() {
    return schedule.sharePlayed();
  }

  public boolean isMatchOver() {
    return game.stage == MatchStage.AFTER_MATCH;
  }

  /** Returns a live, read-only list of every call so far, oldest first. */
  public List<Call> calls() {
    return notebook.calls();
  }

  /** Returns how many commands have been given. */
  public long commandCount() {
    return game.counter;
  }

  /** Returns what the teams are told now. */
  public RefereeMessage message() {
    return game.message();
  }

  /** Learns that the ball was moved by hand, so that the jump is not taken for a goal. */
  public void ballWasPut(Ball ball) {
    hands.putDown = ball;
    game.lastTouch = null;
  }

  /** Judges one frame. The simulator calls this. */
  public void judge(Truth truth) {

    var scene =
        new Scene(
            truth,
            hands.putDown == null ? before.ball() : hands.putDown,
            truth.time() - before.time(),
            game,
            new ArrayList<>());
    before = truth;
    hands.putDown = null;
    if (rulesMadeFor != game.counter) {
      rulesMadeFor = game.counter;
      rules = Rule.all();
    }
    for (Touch touch : truth.touches()) {
      game.lastTouch = touch;
    }
    game.follow(scene);
    for (Rule rule : rules) {
      rule.judge(scene);
    }
    for (Call call : scene.calls()) {
      rule(call, scene.ball());
    }
    if (automatic && rulesMadeFor == game.counter) {
      hands.serveCards(scene);
      stoppage.step(scene);
      schedule.step();
    }
  }

  private void rule(Call seen, Vec2 ball) {
    int booked = calls().size();
    notebook.note(seen);
    if (calls().size() == booked) {
      return;
    }
    Call call = calls().get(booked);
    if (call.kind() == Kind.TOO_NEAR_KICK) {
      game.restartTimer();
    }
    if (game.isPenalty()) {
      call = asPenaltyVerdict(call);
    }
    if (automatic) {
      act(call, ball);
    }
  }

  /** In a penalty, any foul by the defenders is a goal, and whatever else stops play a miss. */
  private Call asPenaltyVerdict(Call call) {
    boolean ends =
        call.kind().isFoul() || Restart.after(call, call.position(), game.pitch).isPresent();
    if (!ends || call.kind() == Kind.GOAL || call.kind() == Kind.PENALTY_FAILED) {
      return call;
    }
    boolean awarded = call.kind().isFoul() && call.isBy(game.owner.opponent());
    Call verdict = call.leadsTo(awarded ? Kind.GOAL : Kind.PENALTY_FAILED, game.owner);
    notebook.note(verdict);
    return verdict;
  }

  private void act(Call call, Vec2 ball) {
    if (call.kind() == Kind.PLACEMENT_SUCCEEDED || call.kind() == Kind.PLACEMENT_FAILED) {
      stoppage.placed(game.owner, call.kind() == Kind.PLACEMENT_SUCCEEDED);
    } else if (game.isClockRunning()) {
      Optional<Restart> restart = Restart.after(call, ball, game.pitch);
      if (restart.isPresent() && game.stage == MatchStage.SHOOTOUT) {
        schedule.penaltyTaken();
      } else {
        restart.ifPresent(stoppage::begin);
      }
    }
  }
}
