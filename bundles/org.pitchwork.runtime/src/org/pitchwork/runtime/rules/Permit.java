package org.pitchwork.runtime.rules;

import java.util.List;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Shape;

/**
 * What one robot may do in one cycle.
 *
 * @param bounds where its centre may be
 * @param keepOuts areas that its edge must stay out of
 * @param speed m/s at most; 0 forbids all motion
 * @param kickSpeed m/s at most; 0 forbids kicking and dribbling
 */
public record Permit(Rectangle bounds, List<Shape> keepOuts, double speed, double kickSpeed) {}
