package org.pitchwork.runtime.report;

import java.util.List;
import org.pitchwork.api.drawing.Drawing;

/**
 * One layer's drawings in one cycle.
 *
 * @param visionAxes whether they are in vision's axes and not the team's
 */
public record LayerReport(String name, boolean visionAxes, List<Drawing> drawings) {}
