package org.pitchwork.api.world;

import org.pitchwork.geometry.Pose;

/**
 * A pose that an operator wants the robot at.
 *
 * @param number counts the goals of a run, from 1
 * @param givenAt seconds on the cycle's clock
 */
public record Goal(int number, double givenAt, Pose pose) {}
