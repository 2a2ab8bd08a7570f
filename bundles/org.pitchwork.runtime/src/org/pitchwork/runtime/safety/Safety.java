package org.pitchwork.runtime.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.api.world.World;
import org.pitchwork.runtime.report.Inputs;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;

/**
 * Knows when all robots must brake, and has the last word on every command. Control thread only,
 * unless a method says otherwise.
 */
public final class Safety {
  /** Seconds to stay braked after a fault, so that one that comes and goes does not shake them. */
  private static final double HOLD = 0.25;

  /** Seconds after which a robot that has left the field stops taking up room on the radio. */
  private static final double FORGET = 10;

  private final Interlock interlock;
  private final Standstill standstill = new Standstill();
  private final Map<Integer, Double> lastSeen = new TreeMap<>();
  private final AtomicReference<@Nullable String> alarm = new AtomicReference<>();
  private String fault = "";
  private double faultAt = Double.NEGATIVE_INFINITY;
  private double refereeAt = Double.POSITIVE_INFINITY;
  private double sightAt = Double.NEGATIVE_INFINITY;

  public Safety(Interlock interlock) {
    this.interlock = interlock;
  }

  /** Brakes all robots from now on, for a short while. */
  public void fault(String reason, double now) {
    fault = reason;
    faultAt = now;
  }

  /** Does the same from any thread, also for the cycle that is under way. */
  public void alarm(String reason) {
    alarm.set(reason);
  }

  /** Notes our robots; each gets a command in every cycle until it has long been gone. */
  public void see(World world, double visionAge, Setup setup) {
    double now = world.time();
    world.ours().forEach(robot -> lastSeen.put(robot.id(), now));
    if (!silent(visionAge, setup)) {

      // Time without vision says nothing about who has left.
      boolean afterGap = now - sightAt > 1;
      lastSeen.replaceAll((id, time) -> afterGap ? now : time);
      lastSeen.values().removeIf(time -> now - time > FORGET);
      sightAt = now;
    }
  }

  /** Notes when the referee is heard, and watches the cameras to know when the robots stand. */
  public void watch(Inputs inputs, TeamColor us, double now) {
    refereeAt = inputs.referee().isEmpty() ? refereeAt : now;
    for (Received<VisionPacket> packet : inputs.vision()) {
      packet.message().frame().ifPresent(frame -> standstill.see(frame, us, now));
    }
  }

  /** Returns why all robots must brake, if they must. */
  public Optional<String> braking(double visionAge, Setup setup, double now) {
    String raised = alarm.getAndSet(null);
    if (raised != null) {
      fault(raised, now);
    }
    if (interlock.isEmergencyStopped()) {
      return interlock.hold();
    }
    if (now - faultAt < HOLD) {
      return Optional.of(fault);
    }
    if (silent(visionAge, setup)) {
      return Optional.of(
          Double.isFinite(visionAge) ? "vision is silent" : "no camera frame has arrived yet");
    }
    return now - refereeAt > refereeTimeout(setup)
        ? Optional.of("the referee is silent")
        : interlock.hold();
  }

  /** Tells whether a robot may get anything but a stop. */
  public static boolean mayDrive(World world, Robot robot) {
    return !world.has(robot.id(), Handicap.UNSEEN) && !world.has(robot.id(), Handicap.BENCHED);
  }

  /** Returns a command for every known robot: the given one as far as it is armed, else a stop. */
  public List<RobotCommand> complete(Map<Integer, RobotCommand> driven, Setup setup, double now) {
    boolean kicker = interlock.isKickerArmed();
    var all = new ArrayList<RobotCommand>();
    for (int id : lastSeen.keySet()) {
      RobotCommand command = driven.get(id);
      all.add(command == null ? RobotCommand.stop(id) : withKicker(command, kicker));
    }
    standstill.commanded(all, setup.robot().limits(), now);
    return List.copyOf(all);
  }

  /** Tells that the robots have had stop commands for long enough, and are not seen to move. */
  public boolean standing(double now) {
    return standstill.reached(now);
  }

  private double refereeTimeout(Setup setup) {
    double seconds = setup.safety().get(SetupKeys.REFEREE_TIMEOUT);
    boolean applies = setup.safety().isSet(SetupKeys.REFEREE_TIMEOUT) || !interlock.isSimulated();
    return applies && seconds > 0 ? seconds : Double.POSITIVE_INFINITY;
  }

  private static boolean silent(double visionAge, Setup setup) {
    return visionAge > setup.safety().get(SetupKeys.VISION_TIMEOUT);
  }

  /** Returns a command whose kicker charges and fires only if it is armed. */
  public static RobotCommand withKicker(RobotCommand command, boolean armed) {
    return new RobotCommand(
        command.id(),
        command.velocity(),
        command.wheels(),
        armed ? command.kick() : Optional.empty(),
        command.dribble(),
        armed);
  }
}
