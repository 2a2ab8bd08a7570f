package org.pitchwork.ui.session;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.runtime.Beat;
import org.pitchwork.runtime.RadioBench;
import org.pitchwork.runtime.TeamBuilder;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.safety.Interlock;
import org.pitchwork.runtime.setup.Setup;

/** The radio and the drive alone. It calls every id in turn with a stop, so that robots answer. */
final class BenchRun extends Run {
  /** Seconds of stops that a robot gets in every cycle after it was driven. */
  private static final double STOPPING = 0.5;

  private final Setup setup;
  private final RadioBench bench;
  private final ByHand byHand;
  private final StatusLog statuses;
  private final Clock clock = TeamBuilder.wallClock();
  private final Map<Integer, Double> drivenAt = new TreeMap<>();
  private int called;

  BenchRun(Setup setup, Plugins plugins, ByHand byHand, Journal journal) {
    super(Mode.BENCH, journal);
    this.setup = setup;
    this.byHand = byHand;
    statuses = new StatusLog(journal, "");
    bench = new RadioBench(setup, plugins);
  }

  @Override
  void loop() {
    var beat = new Beat();
    try (bench) {
      while (!isEnding() || !drivenAt.isEmpty()) {
        obey();
        cycle(clock.now());
        beat.await(setup.period());
      }
    }
  }

  @Override
  List<Interlock> interlocks() {
    return List.of(bench.interlock());
  }

  @Override
  boolean apply(Setup changed) {
    return changed.equals(setup);
  }

  private void cycle(double now) {
    var commands = new TreeMap<Integer, RobotCommand>();
    called = (called + 1) % Robot.ID_COUNT;
    commands.put(called, RobotCommand.stop(called));
    drivenAt.values().removeIf(time -> now - time > STOPPING);
    drivenAt.keySet().forEach(id -> commands.put(id, RobotCommand.stop(id)));
    if (!isEnding() && bench.interlock().isArmed()) {
      byHand
          .command(bench.drive())
          .ifPresent(
              command -> {
                commands.put(command.id(), command);
                drivenAt.put(command.id(), now);
              });
    }
    CycleReport report = bench.cycle(List.copyOf(commands.values()));
    history.add(history.latest().next(setup.team(), report));
    statuses.follow(report);
  }
}
