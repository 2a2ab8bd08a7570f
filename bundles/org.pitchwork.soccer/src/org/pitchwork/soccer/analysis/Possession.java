package org.pitchwork.soccer.analysis;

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

  public boolean isOurs() {
    if (situation.time() - since >= LEAST_SPELL) {
      double lead = situation.theirInterception().time() - situation.ourInterception().time();
      boolean now = passes.underWay().isPresent() || lead > (ours ? -LAG_TO_LOSE : LEAD_TO_WIN);
      if (now != ours) {
        ours = now;
        since = situation.time();
      }
    }
    return ours;
  }
}
