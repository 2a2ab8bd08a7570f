package org.pitchwork.runtime;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.Inputs;
import org.pitchwork.runtime.report.NamedValue;
import org.pitchwork.runtime.report.StageReport;
import org.pitchwork.runtime.report.TreeReport;
import org.pitchwork.runtime.safety.Interlock;
import org.pitchwork.runtime.safety.Safety;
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

  /**
   * Asks something of a setup's drive alone, or throws an {@link InputException} if it cannot
   * start.
   */
  public static <T> T withDrive(
      Setup setup, Plugins plugins, Function<DriveKinematics, T> question) {
    var mount =
        new Mount<>(
            new Host(plugins, new CycleClock(() -> 0), 1, new Board()),
            Slot.DRIVE,
            Optional.empty());
    mount.open(setup);
    try {
      return mount.call(question);
    } finally {
      mount.close();
    }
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

  /** Sends commands once, as far as they are armed, and returns at once. */
  public CycleReport cycle(List<RobotCommand> wanted) {
    long start = System.nanoTime();
    List<RobotCommand> commands =
        wanted.stream()
            .map(
                command ->
                    interlock.isArmed()
                        ? Safety.withKicker(command, interlock.isKickerArmed())
                        : RobotCommand.stop(command.id()))
            .toList();
    var inputs = new Inputs(List.of(), List.of(), exchange(commands));
    return new CycleReport(
        host.clock().now(),
        inputs,
        Optional.empty(),
        false,
        false,
        Collections.emptySortedMap(),
        commands,
        Optional.empty(),
        List.of(report()),
        List.of(),
        values(),
        TreeReport.NONE,
        System.nanoTime() - start);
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
      exchange(commands.get())
          .forEach(report -> heard.put(report.message().id(), report.message()));
      beat.await(setup.period());
    }
  }

  private List<Received<RobotFeedback>> exchange(List<RobotCommand> commands) {
    try {
      transmitter.send(commands);
      return transmitter.poll();
    } catch (StageFailure e) {
      // The report has the cause; the stops that follow must still be tried.
      return List.of();
    }
  }
}
