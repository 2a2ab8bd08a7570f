package org.pitchwork.tracker.kalman.camera;

/**
 * A frame's place in the order of all frames.
 *
 * @param camera a small number that stands for the camera's id
 * @param time seconds on vision's clock
 * @param timeVariance s², by how unevenly this camera stamps its frames
 * @param fresh whether vision has started again or a clock has been set, so that all tracks are
 *     void
 */
public record Shot(int camera, double time, double timeVariance, boolean fresh) {}
