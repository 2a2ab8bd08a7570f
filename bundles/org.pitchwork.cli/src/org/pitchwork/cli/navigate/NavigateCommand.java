package org.pitchwork.cli.navigate;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Outputs;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.geometry.Pose;
import org.pitchwork.lab.Lab;
import org.pitchwork.lab.LabSetup;
import org.pitchwork.lab.Scenario;
import org.pitchwork.lab.ScenarioFile;
import org.pitchwork.lab.Trip;
import org.pitchwork.lab.TripPlot;
import org.pitchwork.recording.Recorder;
import org.pitchwork.recording.SingleFile;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Drives a simulated base through a scenario. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=navigate")
@Command(
    name = "navigate",
    description = "Drive one simulated base to the goals of a scenario.",
    sortOptions = false,
    footer = {
      "%nExample:",
      "  pitchwork navigate examples/navigation/corridor.toml --plot corridor.svg"
    })
public final class NavigateCommand implements Subcommand, Callable<Integer> {
  private static final long RECORDING_BYTES = 2_000_000_000L;

  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SCENARIO", description = "A navigation scenario.")
  private Path file = Path.of("");

  @Option(
      names = "--setup",
      paramLabel = "FILE",
      description = "In place of 'pitchwork base setup'.")
  private Optional<Path> setupFile = Optional.empty();

  @Option(names = "--paper", description = "Use the paper's controller.")
  private boolean paper;

  @Option(names = "--seed", paramLabel = "N", description = "For the sensors' noise.")
  private long seed = 1;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw path, states and wheel speeds as SVG.")
  private Optional<Path> plot = Optional.empty();

  @Option(names = "--record", paramLabel = "FILE", description = "Record the run in a new file.")
  private Optional<Path> recording = Optional.empty();

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Activate
  public NavigateCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Integer call() {
    if (paper && setupFile.isPresent()) {
      throw new InputException(
          "--paper", 0, "cannot go with --setup; set preset = \"paper\" there");
    }
    Scenario scenario = ScenarioFile.read(TextFile.read(file));
    plot.ifPresent(Outputs::check);
    if (plot.filter(it -> !it.toString().toLowerCase(Locale.ROOT).endsWith(".svg")).isPresent()) {
      throw new InputException("--plot", 0, "writes SVG, so the name must end in .svg");
    }
    Trip trip = drive(scenario);
    plot.ifPresent(
        it -> Outputs.write(it, TripPlot.of(String.valueOf(file.getFileName()), scenario, trip)));
    if (json) {
      printJson(trip, spec.commandLine().getOut());
    } else {
      printText(trip, spec.commandLine().getOut());
    }
    return trip.outcome().equals("done") ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private Trip drive(Scenario scenario) {
    Setup setup =
        setupFile
            .map(it -> Setup.read(it, plugins))
            .orElseGet(() -> Setup.parse(paper ? LabSetup.paper() : LabSetup.guided(), plugins));
    try (var lab = new Lab(scenario, setup, plugins, seed)) {
      if (recording.isEmpty()) {
        return lab.run(report -> {});
      }
      var tape = SingleFile.create(recording.get(), RECORDING_BYTES);
      try (var recorder =
          new Recorder(lab.team(), plugins, tape, spec.commandLine().getErr()::println)) {
        return lab.run(recorder);
      }
    }
  }

  private static void printJson(Trip trip, PrintWriter out) {
    Pose end = trip.last().pose();
    Json.println(
        out,
        Json.object(
            "outcome", trip.outcome(),
            "reached", trip.reached(),
            "failed", trip.failed(),
            "recoveries", trip.recoveries(),
            "seconds", trip.last().time(),
            "steps", trip.steps().stream().boxed().findFirst(),
            "pose", List.of(end.position().x(), end.position().y(), end.heading().radians()),
            "position_error", trip.goal().map(it -> it.position().distanceTo(end.position())),
            "heading_error", trip.goal().map(it -> Math.abs(it.heading().turnTo(end.heading()))),
            "min_clearance", trip.clearance(),
            "events",
                trip.events().stream()
                    .map(it -> Json.object("time", it.time(), "text", it.text()))
                    .toList()));
  }

  private static void printText(Trip trip, PrintWriter out) {
    trip.events().forEach(it -> out.printf(Locale.ROOT, "%7.1f s  %s%n", it.time(), it.text()));
    Pose end = trip.last().pose();
    out.printf(
        Locale.ROOT,
        "%s after %.1f s at %.3f, %.3f, %.3f rad; goals reached: %d, recoveries: %d, least"
            + " clearance: %.3f m%n",
        trip.outcome(),
        trip.last().time(),
        end.position().x(),
        end.position().y(),
        end.heading().radians(),
        trip.reached(),
        trip.recoveries(),
        trip.clearance());
  }
}
