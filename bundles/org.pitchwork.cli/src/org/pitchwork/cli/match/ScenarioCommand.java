package org.pitchwork.cli.match;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Outputs;
import org.pitchwork.cli.Progress;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.Fault;
import org.pitchwork.core.input.InputException;
import org.pitchwork.match.outside.OutsideFiles;
import org.pitchwork.match.outside.Setups;
import org.pitchwork.match.scenario.Outcome;
import org.pitchwork.match.scenario.ScenarioReader;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs scenario files as tests. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=scenario")
@Command(
    name = "scenario",
    description = "Run scenario files in the simulator, and exit 1 if any does not hold.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  pitchwork scenario examples/scenarios --runs 10",
      "  pitchwork scenario examples/scenarios/penalty.toml --blue my-team.toml --plot pictures"
    })
public final class ScenarioCommand implements Subcommand, Callable<Integer> {
  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A scenario, or a folder of them.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The first seed, in place of the file's.")
  private Optional<Long> seed = Optional.empty();

  @Option(names = "--runs", paramLabel = "N", description = "Run each with this many seeds.")
  private int runs = 1;

  @Option(names = "--blue", paramLabel = "SETUP", description = "Let this setup play blue.")
  private Optional<Path> blue = Optional.empty();

  @Option(names = "--yellow", paramLabel = "SETUP", description = "Let this setup play yellow.")
  private Optional<Path> yellow = Optional.empty();

  @Option(
      names = "--plot",
      paramLabel = "FOLDER",
      description = "Draw each run there, as NAME-SEED.svg.")
  private Optional<Path> plots = Optional.empty();

  @Option(names = "--json", description = "Print a line of JSON for each run.")
  private boolean json;

  @Activate
  public ScenarioCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Integer call() {
    if (runs < 1) {
      throw new InputException("--runs", 0, "must be at least 1");
    }
    Map<Path, Situation> situations = readAll();
    plots.ifPresent(Outputs::makeFolder);
    long total = (long) situations.size() * runs;
    long done = 0;
    long held = 0;
    for (Map.Entry<Path, Situation> entry : situations.entrySet()) {
      long first = seed.orElse(entry.getValue().seed());
      for (int run = 0; run < runs; run++) {
        Outcome outcome;
        try (var progress = new Progress(spec.commandLine().getErr())) {
          progress.show((double) done++ / total, entry.getKey()::toString);
          outcome = entry.getValue().seed(first + run).run(plugins);
        }
        report(entry.getKey(), first + run, outcome);
        held += outcome.held() ? 1 : 0;
      }
    }
    if (!json) {
      spec.commandLine().getOut().println(held + " of " + total + " held");
    }
    return held == total ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  private Map<Path, Situation> readAll() {
    var situations = new LinkedHashMap<Path, Situation>();
    var faults = new ArrayList<Fault>();
    for (Path file : paths.stream().flatMap(path -> filesIn(path).stream()).toList()) {
      try {
        situations.put(file, ScenarioReader.read(file, plugins));
      } catch (InputException e) {
        faults.addAll(e.faults());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    for (Situation situation : situations.values()) {
      blue.ifPresent(file -> situation.team(TeamColor.BLUE, setup(file)));
      yellow.ifPresent(file -> situation.team(TeamColor.YELLOW, setup(file)));
    }
    return situations;
  }

  private static List<Path> filesIn(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> entries = Files.list(path)) {
      List<Path> files =
          entries
              .filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.toml"))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(path.toString(), 0, "this folder has no .toml file");
      }
      return files;
    } catch (IOException e) {
      throw new InputException(path.toString(), 0, "this folder cannot be read");
    }
  }

  private void report(Path file, long runSeed, Outcome outcome) {
    PrintWriter out = spec.commandLine().getOut();
    plots.ifPresent(
        folder -> outcome.plot(folder.resolve(OutsideFiles.nameOf(file) + "-" + runSeed + ".svg")));
    if (json) {
      Json.println(
          out,
          Json.object(
              "file",
              file.toString(),
              "seed",
              runSeed,
              "held",
              outcome.held(),
              "seconds",
              outcome.seconds(),
              "failures",
              outcome.failures()));
    } else {
      out.printf(
          Locale.ROOT,
          "%-6s %s, seed %d, %.2f s%n",
          outcome.held() ? "held" : "FAILED",
          file,
          runSeed,
          outcome.seconds());
      if (!outcome.held()) {
        outcome.failures().forEach(failure -> out.println("  " + failure));
        outcome.story().forEach(line -> out.println("    " + line));
      }
    }
    out.flush();
  }

  private Setup setup(Path file) {
    return Setups.ours(file, plugins, "a scenario needs a setup of ours").setup();
  }
}
