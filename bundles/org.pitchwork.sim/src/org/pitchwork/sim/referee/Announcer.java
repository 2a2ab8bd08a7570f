package org.pitchwork.sim.referee;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.world.TeamColor;

/** Tells the teams how the game stands, when and as the league's controller does. */
final class Announcer {
  /**
   * Seconds from an event to its STOP. At a real match that is the time in which the automatic
   * referees make sure and agree, and one that watches our match needs it too.
   */
  static final double WHISTLE = 0.6;

  /** Seconds between packets while no command changes; a little under two frames. */
  private static final double REPEAT = 0.025;

  private final Game game;
  private @Nullable Bulletin held;
  private long heldFor;
  private @Nullable TeamColor scorers;
  private long announced = -1;
  private double announcedAt;

  Announcer(Game game) {
    this.game = game;
  }

  /** Goes on telling {@code before} until the command that was just given is due. */
  void delay(Bulletin before) {
    game.postpone(Math.max(0, WHISTLE - game.sight.lag()));
    held = before;
    heldFor = game.counter;
  }

  /** Keeps a number for a goal's own packet. Call it before giving the STOP. */
  void goal(TeamColor team) {
    scorers = team;
    game.counter++;
  }

  Bulletin current() {
    return held != null && isHolding() ? held.at(game.wallTime()) : game.bulletin();
  }

  /** Returns the packets that are due after a frame. */
  List<Bulletin> due() {
    long counter = held != null && isHolding() ? held.message().counter() : game.counter;
    if (counter == announced && game.now() - announcedAt < REPEAT) {
      return List.of();
    }
    announced = counter;
    announcedAt = game.now();
    Bulletin bulletin = current();
    if (scorers == null || isHolding()) {
      return List.of(bulletin);
    }
    Bulletin goal = bulletin.goalBefore(scorers);
    scorers = null;
    return List.of(goal, bulletin);
  }

  private boolean isHolding() {
    return heldFor == game.counter && game.age() + game.sight.lag() < -1e-9;
  }
}
