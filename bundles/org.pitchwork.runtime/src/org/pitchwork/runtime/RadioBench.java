package org.pitchwork.runtime;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.NamedValue;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.runtime.safety.Interlock;
import org.pitchwork.runtime.safety.Standstill;
import org.pitchwork.runtime.safety.Transmitter;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.stage.Board;
import org.pitchwork.runtime.stage.CycleClock;
import org.pitchwork.runtime.stage.Host;
import org.pitchwork.runtime.stage.Mount;
import org.pitchwork.runtime.stage.StageFailure;

/**
 * A setup's radio and drive alone, for trying a robot on its stand. Its methods take real time on
 * the calling thread. Arming and the emergency stop hold here as they do for a team.
 */
public final class RadioBench implements AutoCloseable {
  private final Setup setup;
  private final Host host;
  private final Mount<DriveKinematics> drive;
  private final Mount<RadioTransport> radio;
  private final Interlock interlock = new Interlock();
  private final Transmitter transmitter;
  private final Map<Integer, RobotFeedback> heard = new TreeMap<>();

  /** Opens both, or throws an {@link InputException}. */
  public RadioBench(Setup setup, Plugins plugins) {
    this.setup = setup;
    host = new Host(plugins, new CycleClock(TeamBuilder.wallClock()), 1, new Board());
    host.board().watchValues(true);
    drive = new Mount<>(host, Slot.DRIVE, Optional.empty());
    radio = new Mount<>(host, Slot.RADIO, Optional.empty());
    drive.open(setup);
    try {
      radio.open(setup);
    } catch (InputException e) {
      drive.close();
      throw e;
    }
    transmitter = new Transmitter(radio, interlock);
  }

  public Interlock interlock() {
    return interlock;
  }

  public DriveKinematics drive() {
    return drive.call(stage -> stage);
  }

  /** Sends stops, which robots answer. It takes the ids in turns, so that any link can carry it. */
  public void listen(double seconds) {
    int turns = 4;
    for (int turn = 0; turn < turns; turn++) {
      int first = turn * Robot.ID_COUNT / turns;
      List<RobotCommand> stops =
          IntStream.range(first, first + Robot.ID_COUNT / turns)
              .mapToObj(RobotCommand::stop)
              .toList();
      repeat(() -> Optional.of(stops), seconds / turns);
    }
  }

  /**
   * Repeats a command for some seconds or until disarmed, and then a stop until the robot stands.
   */
  public void move(RobotCommand command, double seconds) {
    repeat(() -> Optional.of(List.of(command)).filter(unused -> interlock.isArmed()), seconds);
    repeat(
        () -> Optional.of(List.of(RobotCommand.stop(command.id()))),
        Standstill.timeToStop(command.velocity(), setup.robot().limits()));
  }

  /** Returns how the radio is doing. */
  public StageReport report() {
    return radio.endCycle();
  }

  /** Returns the radio's readings, such as its channel. */
  public List<NamedValue> values() {
    return host.board().values();
  }

  /** Returns the last report of each robot that has answered, by id. */
  public List<RobotFeedback> heard() {
    return List.copyOf(heard.values());
  }

  @Override
  public void close() {
    transmitter.close();
    drive.close();
  }

  /** Sends in every cycle until the time is up or there is nothing to send. */
  private void repeat(Supplier<Optional<List<RobotCommand>>> source, double seconds) {
    var beat = new Beat();
    double end = host.clock().now() + seconds;
    for (Optional<List<RobotCommand>> commands = source.get();
        commands.isPresent() && host.clock().now() < end;
        commands = source.get()) {
      try {
        transmitter.send(commands.get());
        transmitter.poll().forEach(report -> heard.put(report.message().id(), report.message()));
      } catch (StageFailure e) {
        // The report has the cause; the stops that follow must still be tried.
      }
      beat.await(setup.period());
    }
  }
}
