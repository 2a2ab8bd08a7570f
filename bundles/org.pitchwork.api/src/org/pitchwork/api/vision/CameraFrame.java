package org.pitchwork.api.vision;

import java.util.List;

/**
 * What one camera saw in one picture. Whatever is absent may be in another camera's view.
 *
 * @param capturedAt seconds on vision's clock, which may be negative and may start again
 * @param sentAt seconds on the same clock
 */
public record CameraFrame(
    int camera,
    long number,
    double capturedAt,
    double sentAt,
    List<BallDetection> balls,
    List<RobotDetection> robots) {
  public CameraFrame {
    balls = List.copyOf(balls);
    robots = List.copyOf(robots);
  }
}
