package org.pitchwork.base.protocol;

import java.util.List;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.geometry.Twist;

/** Writes what a base is to do. */
public final class Commands {
  private Commands() {}

  /** Returns the command of robot 0, or a stop if there is none. */
  public static Datagram write(long count, List<RobotCommand> commands) {
    RobotCommand command =
        commands.stream().filter(it -> it.id() == 0).findFirst().orElse(RobotCommand.stop(0));
    Twist velocity = command.velocity();
    return new Datagram()
        .add("count", (double) count)
        .add("velocity", velocity.linear().x(), velocity.linear().y(), velocity.angular())
        .add(
            "wheels",
            command.wheels().speeds().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
