package org.pitchwork.runtime.roster;

import java.util.Arrays;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;

/** Asks a robot that has not been obeying for a slow step now and then, to see it recover. */
final class Trials {
  /** Seconds from one step to the next, and how long each may take. */
  private static final double EVERY = 1.5;

  private static final double LASTING = 1;

  /** In metres and m/s. */
  private static final double STEP = 0.3;

  private static final double SPEED = 0.4;
  private static final double BALL_CLEARANCE = 0.05;

  /** Radians between two steps, so that any three lead all round and one finds a way out. */
  private static final double TURN = 2.4;

  private final Vec2[] targets = new Vec2[Robot.ID_COUNT];
  private final double[] begunAt = new double[Robot.ID_COUNT];
  private final int[] counts = new int[Robot.ID_COUNT];

  Trials() {
    Arrays.fill(targets, Vec2.ZERO);
    Arrays.fill(begunAt, Double.NEGATIVE_INFINITY);
  }

  Intent of(Robot robot, double now) {
    int id = robot.id();
    if (now - begunAt[id] >= EVERY) {
      begunAt[id] = now;
      targets[id] = robot.position().plus(Vec2.polar(STEP, Rotation.of(TURN * counts[id]++)));
    }
    Intent intent =
        now - begunAt[id] < LASTING
            ? Intent.moveTo(new Pose(targets[id], robot.pose().heading()))
            : Intent.stand();
    return intent.withSpeedLimit(SPEED).avoidingBall(BALL_CLEARANCE).as("not obeying");
  }
}
