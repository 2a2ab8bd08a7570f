package org.pitchwork.api.vision;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;

/**
 * The whole field as another program has tracked it, such as an automatic referee.
 *
 * @param time seconds on that program's clock
 */
public record TrackedFrame(long number, double time, Optional<Ball> ball, List<Robot> robots) {
  public TrackedFrame {
    robots = List.copyOf(robots);
  }

  /** Returns the positions alone, as if camera 0 had seen them. */
  public CameraFrame asDetections() {
    return new CameraFrame(
        0,
        number,
        time,
        time,
        ball.stream().map(b -> new BallDetection(b.position(), 1)).toList(),
        robots.stream()
            .map(
                r ->
                    new RobotDetection(
                        r.team(), r.id(), r.position(), Optional.of(r.pose().heading()), 1))
            .toList());
  }
}
