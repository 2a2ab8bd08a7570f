package org.pitchwork.runtime.kicking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitchwork.api.world.Robot;

/**
 * What one kind of kicker, flat or chip, makes of a command on each robot: the gain times the
 * command, plus shares of the robot's speed and of the ball's against the face. All robots teach
 * the team's values, and each its own difference from the team's gain. Speeds are in m/s.
 */
final class Gains {
  private static final int GAIN = 0;
  private static final int BEND = 1;
  private static final int CARRY = 2;
  private static final int REBOUND = 3;
  private static final int ROBOTS = 4;

  /** Standard deviations as shares of the gain: between robots, kick to kick, and of drift. */
  private static final double ROBOT_DOUBT = 0.025;

  private static final double SCATTER = 0.0095;
  private static final double DRIFT = 0.001;

  /** A kicker may be stronger or weaker for hard kicks; the gain is that at this command. */
  private static final double MIDDLING = 4;

  /** Standard deviations of the robot's speed, and of the ball's as a share, as they meet. */
  private static final double OWN_DOUBT = 0.07;

  private static final double CLOSING_DOUBT = 0.08;

  /** Standard deviations beyond which a kick is a surprise. */
  private static final double SURPRISE = 3;

  /** How many kicks the measure of their unevenness remembers. */
  private static final double MEMORY = 25;

  private static final int SLOW_TO_BELIEVE = 3;

  /** How many of a robot's kicks are kept as they were seen. */
  private static final int REMEMBERED = 8;

  /** The factor by which a command may exceed the hardest whose outcome is known. */
  private static final double FURTHER = 1.1;

  /** The speed is the measured one less its doubt. */
  private record Shown(double command, Impact impact, double speed) {}

  private final Map<Integer, List<Shown>> shown = new HashMap<>();
  private final double firstGain;
  private double hardestSeen;
  private final Belief belief;
  private final double robotDoubt;
  private final int[] slowInARow = new int[Robot.ID_COUNT];

  /** The kicks' variance about what was expected, over what was expected of it. */
  private double unevenness = 1;

  /** Takes the first values, and a factor on the doubt of each: 1 if guessed, 0 if certain. */
  Gains(double gain, double carry, double rebound, double doubt, double impactDoubt) {
    firstGain = gain;
    robotDoubt = doubt > 0 ? ROBOT_DOUBT * gain : 0;
    double[] deviations = new double[ROBOTS + Robot.ID_COUNT];
    Arrays.fill(deviations, robotDoubt);
    deviations[GAIN] = 0.05 * gain * doubt;
    deviations[BEND] = 0.015 * gain * doubt;
    deviations[CARRY] = 0.3 * impactDoubt;
    deviations[REBOUND] = 0.08 * impactDoubt;
    belief =
        new Belief(
            Arrays.copyOf(new double[] {gain, 0, carry, rebound}, deviations.length), deviations);
  }

  double gain(int robot) {
    return belief.mean(GAIN) + belief.mean(ROBOTS + robot);
  }

  double carry() {
    return belief.mean(CARRY);
  }

  double rebound() {
    return belief.mean(REBOUND);
  }

  double expected(int robot, double command, Impact impact) {
    return belief.expected(weights(robot, command, impact));
  }

  /** Returns the standard deviation of the next kick about what is expected. */
  double deviation(int robot, double command, Impact impact) {
    double noise = noise(robot, command, impact);
    return Math.sqrt(
        belief.variance(weights(robot, command, impact)) + Math.max(1, unevenness) * noise * noise);
  }

  /**
   * Learns from a kick, but never from one surprise. To take a kicker for weaker than it is leads
   * to a foul, so a fast surprise makes the next kicks careful at once, and a slow one must repeat.
   */
  void learn(int robot, double command, Impact impact, double measured, double doubt) {
    double off = measured - expected(robot, command, impact);
    double surprise = off / Math.hypot(deviation(robot, command, impact), doubt);
    slowInARow[robot] = surprise < -SURPRISE ? slowInARow[robot] + 1 : 0;
    if (Math.abs(surprise) <= SURPRISE) {
      double noise = Math.sqrt(Math.max(1, unevenness)) * noise(robot, command, impact);
      belief.widen(ROBOTS + robot, DRIFT);
      belief.learn(measured, Math.hypot(noise, doubt), weights(robot, command, impact));
      unevenness = Math.max(0.5, unevenness * (1 + (surprise * surprise - 1) / MEMORY));
    } else if (surprise > 0 || slowInARow[robot] >= SLOW_TO_BELIEVE) {
      belief.widen(ROBOTS + robot, Math.abs(off) / command / 2);
      belief.widen(GAIN, Math.abs(off) / command / 6);
      belief.widen(CARRY, belief.deviation(CARRY));
    }
    hardestSeen = Math.max(hardestSeen, command);
    List<Shown> own = shown.computeIfAbsent(robot, unused -> new ArrayList<>());
    own.add(new Shown(command, impact, measured - doubt));
    own.subList(0, Math.max(0, own.size() - REMEMBERED)).clear();
  }

  /**
   * Returns the hardest command that stays under a limit by the plain evidence, whatever has been
   * learnt: by the robot's best recent kick, and not far beyond what has been tried. Misfires only
   * ever make a kicker look weak, and some grounds have many.
   */
  double hardest(int robot, Impact impact, double limit) {
    double hardest = Math.max(limit / firstGain, FURTHER * hardestSeen);
    for (Shown kick : shown.getOrDefault(robot, List.of())) {
      double gain = (kick.speed() - expected(robot, 0, kick.impact())) / kick.command();
      hardest = gain > 0 ? Math.min(hardest, (limit - expected(robot, 0, impact)) / gain) : hardest;
    }
    return hardest;
  }

  /** Allows that an id is now another robot's. */
  void doubt(int robot) {
    double known = belief.deviation(ROBOTS + robot);
    belief.widen(
        ROBOTS + robot, Math.sqrt(Math.max(0, 2 * robotDoubt * robotDoubt - known * known)));
  }

  private double noise(int robot, double command, Impact impact) {
    double scatter = SCATTER * gain(robot) * command;
    double own = OWN_DOUBT * (carry() + rebound());
    double closing = CLOSING_DOUBT * rebound() * impact.closing();
    return Math.sqrt(scatter * scatter + own * own + closing * closing);
  }

  private static double[] weights(int robot, double command, Impact impact) {
    double[] weights = new double[ROBOTS + Robot.ID_COUNT];
    weights[GAIN] = command;
    weights[BEND] = command * (command - MIDDLING) / MIDDLING;
    weights[CARRY] = impact.face().x();
    weights[REBOUND] = impact.closing();
    weights[ROBOTS + robot] = command;
    return weights;
  }
}
