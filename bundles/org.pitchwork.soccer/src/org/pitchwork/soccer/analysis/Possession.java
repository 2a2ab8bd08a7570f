package org.pitchwork.soccer.analysis;

import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Owner;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.tree.NodeContext;

/** Decides whether the ball is ours. The answer stands until the other side is clearly ahead. */
public final class Possession {
  private static final double LEAST_SPELL = 1.0;
  private static final double LEAD_TO_WIN = 0.1;
  private static final double LAG_TO_LOSE = 0.3;

  private final Situation situation;
  private final Passes passes;
  private boolean ours = true;
  private double since = Double.NEGATIVE_INFINITY;

  private Possession(Situation situation, Passes passes) {
    this.situation = situation;
    this.passes = passes;
  }

  /** Returns the one that all nodes of a tree share. */
  public static Possession of(NodeContext context) {
    var fresh = new Possession(Situation.of(context), Passes.of(context));
    return context.shared(Possession.class, () -> fresh);
  }

  /**
   * Tells whether we will play the ball next: in play by being first, else by the referee's word.
   *
   * @param mayChange false to have the last answer again
   */
  public boolean isOurs(boolean mayChange) {
    if (mayChange && situation.time() - since >= LEAST_SPELL && seemsOurs() != ours) {
      ours = !ours;
      since = situation.time();
    }
    return ours;
  }

  private boolean seemsOurs() {
    GameState game = situation.game();
    if (game.phase() != Phase.RUNNING) {
      return (game.owner() == Owner.NEITHER ? game.nextOwner() : game.owner()) == Owner.US;
    }
    if (!situation.field().playingArea().contains(situation.ball().position())) {
      return ours;
    }
    double lead = situation.theirInterception().time() - situation.ourInterception().time();
    return passes.underWay().isPresent() || lead > (ours ? -LAG_TO_LOSE : LEAD_TO_WIN);
  }
}
