package org.pitchwork.tracker.kalman.latency;

import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/**
 * Finds the delay by which the robots' motion lags their commands. Every delay on a grid keeps a
 * score of how badly it explains the strides that vision saw. Old scores fade only as new evidence
 * comes, so the estimate holds through a halt and follows a change within seconds of play.
 */
public final class LatencyEstimator {
  /** The longest latency that is found, in seconds. */
  public static final double LONGEST = 0.3;

  private static final double GRID = 0.01;
  private static final int CANDIDATES = (int) Math.round(LONGEST / GRID) + 1;

  /** Metres that one radian of turning counts for. */
  private static final double TURN_ARM = 0.07;

  /** The miss, in metres, at which a stride is half put down to a collision or a lost command. */
  private static final double TOLERANCE = 0.012;

  /** The evidence that the scores remember, and the least on which they are believed. */
  private static final double MEMORY = 150;

  private static final double ENOUGH = 4;

  private final double[] scores = new double[CANDIDATES];
  private final double[] misfits = new double[CANDIDATES];
  private final Obedience obedience = new Obedience();
  private double latency;

  /** Starts from a guess in seconds. */
  public LatencyEstimator(double guess) {
    latency = guess;
  }

  /** Returns the seconds from sending a command to the arrival of a frame that shows it begin. */
  public double latency() {
    return latency;
  }

  Obedience obedience() {
    return obedience;
  }

  /** Learns from the {@code travel}, in a robot's own frame, between two capture times. */
  void learn(CommandHistory commands, double from, double to, Twist travel) {
    if (!commands.covers(from - LONGEST) || !commands.changedSince(from - LONGEST)) {
      return;
    }
    obedience.learn(commands.travel(from - latency, to - latency), travel);
    double best = 1;
    double worst = 0;
    for (int i = 0; i < CANDIDATES; i++) {
      Twist commanded = obedience.of(commands.travel(from - i * GRID, to - i * GRID));
      Vec2 miss = commanded.linear().minus(travel.linear());
      double turnMiss = TURN_ARM * (commanded.angular() - travel.angular());
      double squared = miss.dot(miss) + turnMiss * turnMiss;
      misfits[i] = squared / (squared + TOLERANCE * TOLERANCE);
      best = Math.min(best, misfits[i]);
      worst = Math.max(worst, misfits[i]);
    }
    // Motors at their limit add a lag that is not latency.
    double weight = commands.strainedSince(from - LONGEST) ? 0.1 : 1;
    double kept = 1 - weight * (worst - best) / MEMORY;
    for (int i = 0; i < CANDIDATES; i++) {
      scores[i] = kept * scores[i] + weight * misfits[i];
    }
    choose();
  }

  private void choose() {
    int best = 0;
    double worst = 0;
    for (int i = 0; i < CANDIDATES; i++) {
      best = scores[i] < scores[best] ? i : best;
      worst = Math.max(worst, scores[i]);
    }
    // Robots that do not obey, as in a log that is played back, give no clear valley.
    if (worst - scores[best] < ENOUGH || scores[best] > 0.45 * worst) {
      return;
    }
    double between = 0;
    if (best > 0 && best < CANDIDATES - 1) {
      double curve = scores[best - 1] - 2 * scores[best] + scores[best + 1];
      between = curve > 0 ? (scores[best - 1] - scores[best + 1]) / (2 * curve) : 0;
    }
    latency = (best + between) * GRID;
  }
}
