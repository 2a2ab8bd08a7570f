package org.pitchwork.soccer.analysis;

import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Owner;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.tree.NodeContext;

/** Decides whether the ball is ours. The answer stands until the other side is clearly ahead. */
public final class Possession {
  private static final double LEAST_SPELL = 0.7;
  private static final double LEAD_TO_WIN = 0.25;
  private static final double LAG_TO_LOSE = 0.2;

  private final Situation situation;
  private boolean ours = true;
  private double since = Double.NEGATIVE_INFINITY;

  Possession(Situation situation) {
    this.situation = situation;
  }

  /** Returns the one that all nodes of a tree share. */
  public static Possession of(NodeContext context) {
    Situation situation = Situation.of(context);
    return context.shared(Possession.class, () -> new Possession(situation));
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
    Field field = situation.field();
    if (!field.playingArea().contains(situation.ball().position())) {
      return ours;
    }
    if (situation.passes().underWay().isPresent()
        || situation.ballRestsIn(field.ourDefenseArea())) {
      return true;
    }
    double lead =
        situation.race().theirInterception().time() - situation.race().ourInterception().time();
    // Their pass is theirs until it has been cut off, however well placed a robot of ours is.
    return !situation.ballRestsIn(field.theirDefenseArea())
        && (ours ? lead > -LAG_TO_LOSE : lead > LEAD_TO_WIN && !situation.race().isTheirPass());
  }
}
