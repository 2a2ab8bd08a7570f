package org.pitchwork.sim.referee;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Ground;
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
  private final Map<TeamColor, Bench> benches = new EnumMap<>(TeamColor.class);
  private final Substitutions substitutions;
  private final Announcer announcer;
  private final Follower follower;
  private final List<Consumer<Truth>> watchers = new ArrayList<>();
  private List<Rule> rules = Rule.all();
  private long rulesMadeFor;
  private boolean automatic;
  private Truth before;

  /**
   * Makes a referee, who starts with HALT.
   *
   * @param clock gives the time of the frame that is being judged
   */
  public Referee(
      Division division, Field field, Settings settings, Ground ground, Sight sight, Clock clock) {
    double half = settings.get(SimSettings.HALF);
    game = new Game(new Pitch(division, field), sight, half, clock);
    before = new Truth(clock.now(), Ball.restingAt(Vec2.ZERO), List.of(), List.of(), List.of());
    notebook = new Notebook(game);
    hands = new Hands(ground, game);
    for (TeamColor team : TeamColor.values()) {
      benches.put(team, new Bench(team, game, hands));
    }
    substitutions = new Substitutions(game, benches);
    announcer = new Announcer(game);
    follower = new Follower(game, notebook);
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

  /**
   * Takes the command and the teams' state from someone else's referee, and only books what it
   * sees.
   *
   * @param late how many seconds before the present frame the teams got the message
   */
  public void follow(RefereeMessage message, double late) {
    automatic = false;
    follower.follow(message, late, before.ball().position());
  }

  /** Shows a team a yellow or a red card. */
  public void showCard(TeamColor team, boolean red) {
    Kind card = red ? Kind.RED_CARD : game.team(team).nextCard();
    notebook.note(new Call(game.now(), card, Optional.of(team), OptionalInt.empty(), Vec2.ZERO));
  }

  public void setKeeper(TeamColor team, int id) {
    game.team(team).keeper = id;
  }

  /** Grants a team's wish for another keeper, or returns why not. */
  public Optional<String> askForKeeper(TeamColor team, int id) {
    if (id < 0 || id >= Robot.ID_COUNT) {
      return Optional.of("a keeper's id is from 0 to " + (Robot.ID_COUNT - 1));
    }
    if (id != game.team(team).keeper && (game.isClockRunning() || game.isPreparing())) {
      return Optional.of("the keeper changes only while the game is stopped");
    }
    setKeeper(team, id);
    return Optional.empty();
  }

  /** Notes that a team wants the next stoppage for a substitution, or is done with it. */
  public void wishSubstitution(TeamColor team, boolean wanted) {
    game.team(team).wantsSubstitution = wanted;
  }

  /** Notes whether a team would rather play on when its opponent has too many robots. */
  public void setAdvantage(TeamColor team, boolean playOn) {
    game.team(team).takesAdvantage = playOn;
  }

  public String name(TeamColor team) {
    return game.team(team).name;
  }

  public Field field() {
    return game.pitch.field;
  }

  /** Takes the field as vision has measured it. */
  public void setField(Field field) {
    game.pitch.field = field;
  }

  public Division division() {
    return game.pitch.division;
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

  /** Tells whether the ball may be played. */
  public boolean isLive() {
    return game.isLive();
  }

  public int keeper(TeamColor team) {
    return game.team(team).keeper;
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

  /** Returns the seconds since the last command. */
  public double commandAge() {
    return game.age();
  }

  /** Returns what the teams are told now. */
  public RefereeMessage message() {
    return announcer.current().message();
  }

  /** Returns the packets that are due. Call it once after each frame. */
  public List<Bulletin> announce() {
    return announcer.due();
  }

  /** Shows a watcher every frame from now on, after it has been judged. */
  public void watch(Consumer<Truth> watcher) {
    watchers.add(watcher);
  }

  /** Learns that the ball was moved by hand, so that the jump is not taken for a goal. */
  public void ballWasPut(Ball ball) {
    hands.putDown = ball;
    game.lastTouch = null;
    game.lastLift = null;
  }

  /** Judges one frame. */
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
    game.follow(scene);
    for (Rule rule : rules) {
      rule.judge(scene);
    }
    if (automatic) {
      benches.values().forEach(bench -> bench.serve(scene));
    }
    if (automatic && scene.calls().isEmpty()) {
      substitutions.step(scene);
    }
    if (!scene.calls().isEmpty()) {
      ruleAll(scene);
    }
    if (automatic && rulesMadeFor == game.counter) {
      stoppage.step(scene);
      schedule.step();
    }
    for (Consumer<Truth> watcher : watchers) {
      watcher.accept(truth);
    }
  }

  private void ruleAll(Scene scene) {
    Bulletin told = announcer.current();
    long counter = game.counter;
    for (Call call : scene.calls()) {
      rule(call, scene.ball());
    }
    if (game.counter != counter) {
      announcer.delay(told);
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
    } else if (game.following && Restart.after(call, ball, game.pitch).isPresent()) {
      game.deadUntil = game.now() + Rule.GRACE;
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
      return;
    }
    Restart restart = Restart.after(call, ball, game.pitch).orElse(null);
    if (restart != null && game.isClockRunning()) {
      if (call.kind() == Kind.GOAL) {
        call.team().ifPresent(announcer::goal);
      }
      if (game.stage == MatchStage.SHOOTOUT) {
        schedule.penaltyTaken();
      } else {
        stoppage.begin(restart);
      }
    } else if (restart != null && call.kind().isFoul()) {
      stoppage.overrule(restart);
    }
  }
}
