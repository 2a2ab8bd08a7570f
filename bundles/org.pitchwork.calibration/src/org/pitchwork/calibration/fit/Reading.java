package org.pitchwork.calibration.fit;

/**
 * A measured value.
 *
 * @param trials how many it rests on
 * @param atLeast whether the robot could not be made to show more
 */
public record Reading(double value, int trials, boolean atLeast) {}
