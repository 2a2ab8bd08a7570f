package org.pitchwork.api.tracking;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;

/**
 * What a tracker believes, in vision's axes.
 *
 * @param time the moment described, in seconds on vision's clock
 * @param ball empty only while no ball has been seen
 * @param robots of both teams, each once; a robot that is lost is left out
 */
public record Estimate(double time, Optional<Ball> ball, List<Robot> robots) {
  public Estimate {
    robots = List.copyOf(robots);
  }
}
