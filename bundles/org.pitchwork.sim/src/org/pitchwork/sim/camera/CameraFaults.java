package org.pitchwork.sim.camera;

import static org.pitchwork.sim.settings.SimSettings.fault;

import org.pitchwork.core.plugin.Settings;
import org.pitchwork.sim.settings.SimSettings;

/**
 * The settings that a camera needs for every picture, read once.
 *
 * @param ghostChance of a false ball in one picture of one camera
 */
record CameraFaults(
    double positionNoise,
    double headingNoise,
    double offset,
    double missedBalls,
    double missedRobots,
    double occlusion,
    double ghostChance) {
  static CameraFaults of(Settings settings) {
    return new CameraFaults(
        fault(settings, SimSettings.POSITION_NOISE),
        fault(settings, SimSettings.HEADING_NOISE),
        fault(settings, SimSettings.CAMERA_OFFSET),
        fault(settings, SimSettings.MISSED_BALLS),
        fault(settings, SimSettings.MISSED_ROBOTS),
        fault(settings, SimSettings.OCCLUSION),
        fault(settings, SimSettings.GHOST_BALLS)
            / (Cameras.FRAMES_A_SECOND * settings.get(SimSettings.CAMERAS)));
  }
}
