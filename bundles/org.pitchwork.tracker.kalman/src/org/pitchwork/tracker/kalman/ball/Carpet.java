package org.pitchwork.tracker.kalman.ball;

import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.BallModel;

/** How the ball behaves on this carpet: first as vision claims, then as it is seen to. */
public final class Carpet {
  final Belief sliding = new Belief(BallModel.TYPICAL.sliding(), 0.5, 0.8, 25);
  final Belief rolling = new Belief(BallModel.TYPICAL.rolling(), 0.4, 0.03, 3);
  final Belief rollingShare = new Belief(BallModel.TYPICAL.rollingShare(), 0.05, 0.5, 0.9);
  final Belief bounceForward = new Belief(BallModel.TYPICAL.bounceForward(), 0.15, 0.4, 1);
  final Belief bounceUp = new Belief(BallModel.TYPICAL.bounceUp(), 0.25, 0.2, 0.85);

  /** One figure, with its doubt. */
  static final class Belief {
    /** The share of the first doubt that always stays, so that a change is followed. */
    private static final double LASTING_DOUBT = 0.04;

    private final double doubt;
    private final double least;
    private final double most;
    private double value;
    private double variance;
    private boolean seen;

    /** The {@code doubt} is the first value's standard deviation, as a share of it. */
    Belief(double value, double doubt, double least, double most) {
      this.doubt = doubt;
      this.least = least;
      this.most = most;
      claim(value);
    }

    private void claim(double claimed) {
      if (!seen) {
        value = Math.max(least, Math.min(most, claimed));
        variance = doubt * doubt * value * value;
      }
    }

    void learn(double measured, double measuredVariance) {
      if (measured >= least && measured <= most) {
        double lasting = LASTING_DOUBT * doubt * value;
        // No single measurement is trusted fully, however good its fit.
        double spread = variance + measuredVariance + 16 * lasting * lasting;
        double off = measured - value;
        double gain = variance / Math.max(spread, seen ? off * off / 4 : 0);
        value += gain * off;
        variance = Math.max(lasting * lasting, variance * (1 - gain));
        seen = true;
      }
    }
  }

  /** Takes vision's figures for whatever has not been seen yet. */
  public void claim(BallModel claimed) {
    sliding.claim(claimed.sliding());
    rolling.claim(claimed.rolling());
    rollingShare.claim(claimed.rollingShare());
    bounceForward.claim(claimed.bounceForward());
    bounceUp.claim(claimed.bounceUp());
  }

  public BallModel model() {
    return new BallModel(
        sliding.value, rolling.value, rollingShare.value, bounceForward.value, bounceUp.value);
  }

  /** Returns a ball of another tracker, on this carpet. */
  public Ball under(Ball ball) {
    return new Ball(
        ball.position(),
        ball.velocity(),
        ball.height(),
        ball.climb(),
        ball.rollingSpeed(),
        model(),
        ball.unseenFor());
  }
}
