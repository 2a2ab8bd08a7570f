package org.pitchwork.sim.physics;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;

/**
 * What is really on the field, in vision's axes. It is for referees, tests and viewers; no stage of
 * a team may see it.
 *
 * @param robots blue before yellow, by rising id
 * @param touches since the frame before, oldest first
 * @param contacts since the frame before, oldest first
 */
public record Truth(
    double time, Ball ball, List<Robot> robots, List<Touch> touches, List<Contact> contacts) {
  public Truth {
    robots = List.copyOf(robots);
    touches = List.copyOf(touches);
    contacts = List.copyOf(contacts);
  }

  public Optional<Robot> robot(TeamColor team, int id) {
    return robots.stream().filter(robot -> robot.team() == team && robot.id() == id).findFirst();
  }

  public List<Robot> robots(TeamColor team) {
    return robots.stream().filter(robot -> robot.team() == team).toList();
  }
}
