package org.pitchwork.system.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.stage.Status;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/**
 * A radio to robots that are as hard to stop as grSim's: each packet changes their speed by only
 * 0.13 m/s, and without packets they drive on for ever.
 */
final class StubbornRobots implements RadioTransportFactory {

  private static final Setting<String> ADDRESS = Setting.text("address", "", "Unused.");

  /** "open" and "close", in order. */
  final List<String> events = new CopyOnWriteArrayList<>();

  volatile List<RobotCommand> last = List.of();
  volatile Status status = Status.OK;
  volatile double step = 0.13;
  volatile boolean refusing;
  volatile Runnable onPacket = () -> {};

  private final String id;
  private final boolean simulated;
  private final Map<Integer, Twist> velocities = new TreeMap<>();

  StubbornRobots(String id, boolean simulated) {
    this.id = id;
    this.simulated = simulated;
  }

  /** Returns what the robots' motors do now. */
  synchronized List<RobotCommand> motors() {
    var motors = new ArrayList<RobotCommand>();
    velocities.forEach(
        (robot, velocity) ->
            motors.add(new RobotCommand(robot, velocity, WheelSpeeds.of(), Optional.empty(), 0)));
    return motors;
  }

  synchronized double topSpeed() {
    return velocities.values().stream().mapToDouble(v -> v.linear().length()).max().orElse(0);
  }

  @Override
  public RadioTransport create(StageContext context) {
    if (refusing) {
      throw new InputException("the port is busy");
    }
    events.add("open");
    return new RadioTransport() {
      @Override
      public void send(List<RobotCommand> commands) {
        context.report(status);
        commands.forEach(StubbornRobots.this::obey);
        last = commands;
        onPacket.run();
      }

      @Override
      public void close() {
        events.add("close");
      }
    };
  }

  private synchronized void obey(RobotCommand command) {
    Vec2 before = velocities.getOrDefault(command.id(), Twist.ZERO).linear();
    Vec2 after = before.plus(command.velocity().linear().minus(before).limited(step));
    velocities.put(command.id(), new Twist(after, command.velocity().angular()));
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String description() {
    return "For tests.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(ADDRESS);
  }

  @Override
  public Setting<String> address() {
    return ADDRESS;
  }

  @Override
  public boolean simulated() {
    return simulated;
  }
}
