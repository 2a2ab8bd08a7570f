package org.pitchwork.cli.run;

import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.cli.Durations;
import org.pitchwork.cli.SignalGuard;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.cli.radio.LinkOptions;
import org.pitchwork.match.WarmUp;
import org.pitchwork.recording.Recorder;
import org.pitchwork.runtime.LiveRun;
import org.pitchwork.runtime.Rehearsal;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs one team in real time. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=run")
@Command(
    name = "run",
    description =
        "Run one team, live. A URI's scheme names the plugin; see 'pitchwork plugins list'.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  pitchwork run my-team.toml",
      "  pitchwork run --team yellow --vision udp://224.5.23.2:10020 --referee fixed:force-start"
    })
public final class RunCommand implements Subcommand, Callable<Integer> {
  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Mixin private LinkOptions link;

  @Mixin private SourceOptions sources;

  @Option(
      names = "--duration",
      paramLabel = "S",
      description = "Seconds to run. Without it, until Ctrl-C or the end of a log.")
  private double duration = Double.POSITIVE_INFINITY;

  @Mixin private ArmingOptions arming;

  @Option(
      names = "--lock-step",
      description =
          "Go by the simulator's time, a cycle for each instant of vision; for 'sim serve --lock-step' or --speed.")
  private boolean lockStep;

  @Mixin private RecordingOptions recording;

  @Activate
  public RunCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Integer call() {
    Durations.check(duration);
    arming.check();
    PrintWriter err = spec.commandLine().getErr();
    var monitor = new RunMonitor(err);
    Setup first = setup();
    if (lockStep) {
      return runInLockStep(first, monitor, err);
    }
    Rehearsal.of(first, plugins);
    WarmUp.before(duration, first, plugins);
    TeamLoop team = TeamLoop.builder(first, plugins).build();
    Optional<Recorder> recorder = recording.start(team, plugins, err);
    Consumer<CycleReport> listener = recorder.map(monitor::andThen).orElse(monitor);
    var run = new LiveRun(team, listener, hang -> err.println("robots stopped: " + hang));
    try (var guard = new SignalGuard(run::stop);
        var watcher = new SetupWatcher(link.file(), () -> team.apply(setup()), err::println)) {
      watcher.start();
      arming.handOver(team, run::stop, err);
      boolean clean;
      try {
        clean = run.run(duration);
      } finally {
        recorder.ifPresent(finished -> RecordingOptions.finish(finished, err));
      }
      spec.commandLine().getOut().println(monitor.summary());
      spec.commandLine().getOut().flush();
      return clean ? ExitCode.OK : ExitCode.SOFTWARE;
    }
  }

  private int runInLockStep(Setup setup, RunMonitor monitor, PrintWriter err) {
    try (var steps = LockStep.open(setup, plugins);
        var guard = new SignalGuard(steps::stop)) {
      TeamLoop team = TeamLoop.builder(setup, plugins).clock(steps).vision(steps).build();
      Optional<Recorder> recorder = recording.start(team, plugins, err);
      try (var watcher = new SetupWatcher(link.file(), () -> team.apply(setup()), err::println)) {
        watcher.start();
        arming.handOver(team, steps::stop, err);
        steps.run(team, recorder.map(monitor::andThen).orElse(monitor), duration);
      } finally {
        recorder.ifPresent(finished -> RecordingOptions.finish(finished, err));
      }
      spec.commandLine().getOut().println(monitor.summary());
      spec.commandLine().getOut().flush();
      return ExitCode.OK;
    }
  }

  private Setup setup() {
    return sources.applyTo(link.setup(plugins), plugins);
  }
}
