package org.pitchwork.cli.run;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.api.world.Robot;
import org.pitchwork.calibration.Advice;
import org.pitchwork.calibration.Calibration;
import org.pitchwork.calibration.ChartSheet;
import org.pitchwork.calibration.Findings;
import org.pitchwork.calibration.Simulated;
import org.pitchwork.cli.Outputs;
import org.pitchwork.cli.Progress;
import org.pitchwork.cli.SignalGuard;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.cli.radio.LinkOptions;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.LiveRun;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Measures one robot, and writes what it finds into the setup. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=calibrate")
@Command(
    name = "calibrate",
    description =
        "Measure one robot's motors, latency, kicker and dribbler in under two minutes, and write them"
            + " into the setup. The robot drives and kicks hard all over the field: give it a ball, and keep people off.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  pitchwork calibrate my-team.toml --robot 3 --plot fits.svg",
      "  pitchwork calibrate --vision udp://224.5.23.2:10020 --out grsim.toml",
      "  pitchwork calibrate --simulated --sim physics=seeded --seed 7"
    })
public final class CalibrateCommand implements Subcommand, Callable<Integer> {
  private final Plugins plugins;

  @Spec private CommandSpec spec;
  @Mixin private LinkOptions link;
  @Mixin private SourceOptions sources;

  @Option(names = "--robot", paramLabel = "ID", description = "The robot to measure; 0 by default.")
  private int robot;

  @Option(names = "--no-ball", description = "Measure only the motors and the latency.")
  private boolean noBall;

  @Mixin private ArmingOptions arming;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the values into this setup file, not into SETUP.")
  private Optional<Path> out = Optional.empty();

  @Option(names = "--dry-run", description = "Measure and show, but write no setup.")
  private boolean dryRun;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw the fits as an SVG picture.")
  private Optional<Path> plot = Optional.empty();

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(
      names = "--simulated",
      description = "Measure a robot of the built-in simulator, at once. Only --out is written.")
  private boolean simulated;

  @Option(names = "--seed", paramLabel = "N", description = "For --simulated; 1 by default.")
  private Optional<Long> seed = Optional.empty();

  @Option(
      names = "--sim",
      paramLabel = "KEY=VALUE",
      description = "For --simulated. See 'pitchwork sim settings'.")
  private List<String> assignments = new ArrayList<>();

  private String said = "";

  @Activate
  public CalibrateCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Integer call() {
    Setup setup = link.setup(plugins);
    Optional<Path> target =
        out.or(() -> link.file().filter(unused -> !simulated)).filter(unused -> !dryRun);
    check(target);
    PrintWriter err = spec.commandLine().getErr();
    Optional<Simulator> simulator = simulated ? Optional.of(simulator(setup)) : Optional.empty();
    Findings findings;
    try (var progress = new Progress(err)) {
      findings =
          simulator
              .map(own -> Simulated.calibrate(own, setup, plugins, robot, !noBall))
              .orElseGet(() -> measure(setup, progress, err));
    }
    var advice = new Advice(findings, setup, plugins);
    Optional<Path> written =
        target.filter(unused -> findings.trouble().isEmpty() && !advice.lines().isEmpty());
    var report = new CalibrationReport(findings, advice, written, simulator);
    // The figures come first, so that they are not lost if a file cannot be written.
    report.print(spec.commandLine().getOut(), json);
    plot.filter(unused -> !findings.charts().isEmpty())
        .ifPresent(file -> Outputs.write(file, ChartSheet.svg(findings.charts())));
    written.ifPresent(advice::writeTo);
    err.println(
        written
            .map(file -> "Wrote " + file + ".")
            .orElse(
                target.isEmpty() && !dryRun
                    ? "No setup was written; name one with --out."
                    : "No setup was written."));
    findings.complaint().ifPresent(words -> err.println("pitchwork: " + words));
    err.flush();
    return findings.complaint().isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private void check(Optional<Path> target) {
    arming.check();
    if (robot < 0 || robot >= Robot.ID_COUNT) {
      throw new InputException("--robot", 0, "must be from 0 to 15, not " + robot);
    }
    if (!simulated && (seed.isPresent() || !assignments.isEmpty())) {
      throw new InputException(
          seed.isPresent() ? "--seed" : "--sim", 0, "needs --simulated as well");
    }
    target.ifPresent(Outputs::check);
    target.filter(Files::exists).ifPresent(file -> Setup.read(file, plugins));
    Path[] setups = Stream.of(link.file(), target).flatMap(Optional::stream).toArray(Path[]::new);
    plot.ifPresent(file -> Outputs.check(file, setups));
    if (plot.isPresent() && plot.equals(target)) {
      throw new InputException("--plot", 0, "names the same file as --out");
    }
  }

  private Simulator simulator(Setup setup) {
    Division division = Division.valueOf(setup.top().get(SetupKeys.DIVISION));
    return new Simulator(division, SimSettings.parse(assignments, "--sim"), seed.orElse(1L));
  }

  private Findings measure(Setup own, Progress progress, PrintWriter err) {
    Setup setup = sources.applyTo(Calibration.setupFor(own, plugins), plugins);
    Simulated.rehearse(own, plugins);
    TeamLoop team = TeamLoop.builder(setup, plugins).build();
    var calibration = new Calibration(team, plugins, robot, !noBall);
    var stop = new AtomicReference<Runnable>(() -> {});
    var run =
        new LiveRun(
            team,
            follower(calibration, progress, () -> Objects.requireNonNull(stop.get()).run()),
            hang -> err.println("robots stopped: " + hang));
    stop.set(run::stop);
    try (var guard = new SignalGuard(run::stop)) {
      arming.handOver(team, run::stop, err);
      boolean armed = noBall ? team.interlock().isArmed() : team.interlock().isKickerArmed();
      if (!armed && !arming.isOperated()) {
        team.close();
        throw new InputException(
            "this radio reaches real robots; add --arm"
                + (noBall ? "" : " --arm-kicker")
                + ", or --console");
      }
      run.run(Double.POSITIVE_INFINITY);
      return calibration.stop();
    }
  }

  private Consumer<CycleReport> follower(Calibration calibration, Progress progress, Runnable end) {
    return report -> {
      calibration.cycled(report);
      show(calibration.progress(), report.time(), progress);
      calibration.findings().ifPresent(unused -> end.run());
    };
  }

  private void show(Calibration.Progress now, double time, Progress progress) {
    String words = now.waiting() ? "waiting: " + now.activity() : now.activity();
    // The first packets get a moment to come.
    if (!words.equals(said) && (time > 1 || !now.waiting())) {
      said = words;
      progress.println(String.format(Locale.ROOT, "%7.1f s  %s", time, words));
    }
    progress.show(now.share(), () -> words);
  }
}
