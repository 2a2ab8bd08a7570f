package org.pitchwork.runtime.safety;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;

/** Knows when all robots must brake, and gives a stop to each that has no other command. */
public final class Safety {
  /** Seconds to stay braked after a fault, so that one that comes and goes does not shake them. */
  private static final double HOLD = 0.25;

  private final BitSet known = new BitSet();
  private String fault = "";
  private double faultAt = Double.NEGATIVE_INFINITY;

  /** Brakes all robots from now on, for a short while. */
  public void fault(String reason, double now) {
    fault = reason;
    faultAt = now;
  }

  /** Notes our robots; each gets a command in every cycle from then on. */
  public void see(World world) {
    world.ours().forEach(robot -> known.set(robot.id()));
  }

  /** Returns why all robots must brake, if they must. */
  public Optional<String> braking(double visionAge, Setup setup, double now) {
    if (now - faultAt < HOLD) {
      return Optional.of(fault);
    }
    if (visionAge > setup.safety().get(SetupKeys.VISION_TIMEOUT)) {
      return Optional.of(
          Double.isFinite(visionAge) ? "vision is silent" : "no camera frame has arrived yet");
    }
    return Optional.empty();
  }

  /** Tells whether a robot has been seen recently enough to be driven. */
  public boolean mayDrive(Robot robot, Setup setup) {
    return robot.unseenFor() <= setup.safety().get(SetupKeys.ROBOT_TIMEOUT);
  }

  /** Returns a command for every robot ever seen: the given one, or else a stop. */
  public List<RobotCommand> complete(Map<Integer, RobotCommand> commands) {
    var all = new ArrayList<RobotCommand>();
    known.stream().forEach(id -> all.add(commands.getOrDefault(id, RobotCommand.stop(id))));
    return List.copyOf(all);
  }
}
