package org.pitchwork.cli.match;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.cli.Outputs;
import org.pitchwork.cli.Progress;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.InputException;
import org.pitchwork.match.outside.Setups;
import org.pitchwork.match.tournament.Regulations;
import org.pitchwork.match.tournament.Shard;
import org.pitchwork.match.tuning.Objective;
import org.pitchwork.match.tuning.Original;
import org.pitchwork.match.tuning.Search;
import org.pitchwork.match.tuning.Tuner;
import org.pitchwork.match.tuning.Verdict;
import org.pitchwork.runtime.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Searches a team's numbers for the best result. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=tune")
@Command(
    name = "tune",
    description =
        "Search settings and tree ports for the best goal difference, and confirm the winner on fresh seeds.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  pitchwork tune my-team.toml --list",
      "  pitchwork tune my-team.toml --vary robot.braking=2:5 --against default --out search",
      "  pitchwork tune --vary robot.speed --vary robot.acceleration --out search --slurm 32"
    })
public final class TuneCommand implements Subcommand, Callable<Integer> {
  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SETUP",
      arity = "0..1",
      description = "The team to start from; the shipped one by default.")
  private Path start = Path.of(Setups.DEFAULT);

  @Option(names = "--list", description = "Show the keys that can be searched, and play nothing.")
  private boolean list;

  @Option(
      names = "--vary",
      paramLabel = "KEY[=LOW:HIGH]",
      description =
          "A setting or port to search; may be repeated. By default within 50%% of its value.")
  private List<String> choices = new ArrayList<>();

  @Option(
      names = "--against",
      paramLabel = "SETUP",
      description = "An opponent; may be repeated. The start itself by default.")
  private List<Path> opponents = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description =
          "Keep the search and the tuned team there. The same command then goes on where it stopped.")
  private Optional<Path> out = Optional.empty();

  @Option(names = "--generations", paramLabel = "N", description = "10 by default.")
  private int generations = 10;

  @Option(
      names = "--population",
      paramLabel = "N",
      description = "Candidates in a generation; 4 + 3 ln(keys) by default.")
  private int population;

  @Option(
      names = "--matches",
      paramLabel = "N",
      description = "For each candidate and opponent; 4 by default.")
  private int matches = 4;

  @Option(
      names = "--spread",
      paramLabel = "SHARE",
      description =
          "How far the first candidates scatter, as a share of each range; 0.25 by default.")
  private double spread = 0.25;

  @Option(
      names = "--weigh",
      paramLabel = "COUNT=WEIGHT",
      description =
          "Add the lead in another count to the goal difference, as in shots=0.1 or fouls=-0.2.")
  private List<String> weights = new ArrayList<>();

  @Option(
      names = "--confirm",
      paramLabel = "N",
      description = "Fresh seeds on which the winner is compared with the start; 40 by default.")
  private int confirmations = 40;

  @Option(names = "--seed", paramLabel = "N", description = "The first seed; 1 by default.")
  private long seed = 1;

  @Mixin private HostOptions hosts = new HostOptions();

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Activate
  public TuneCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Integer call() throws IOException {
    var original = new Original(start, plugins);
    if (list) {
      TuneReport.list(original.knobs(), spec.commandLine().getOut(), json);
      return ExitCode.OK;
    }
    var search =
        new Search(
            original,
            original.axes(choices),
            opponents.isEmpty() ? List.of(start) : opponents,
            Objective.parse(weights),
            seed,
            generations,
            population,
            matches,
            spread,
            confirmations);
    Regulations regulations = hosts.regulations(plugins);
    Path folder =
        out.orElseThrow(
            () -> new InputException("--out", 0, "name a folder for the search and its result"));
    Outputs.makeFolder(folder);
    var progress = new Progress(spec.commandLine().getErr());
    return hosts.run(
        Shard.WHOLE,
        host -> {
          Optional<Verdict> verdict;
          try (progress) {
            verdict = new Tuner(search, regulations, host, folder, progress).run();
          }
          if (verdict.isEmpty()) {
            progress.println(
                "pitchwork: the search is unfinished; the same command goes on with it");
            return ExitCode.SOFTWARE;
          }
          var report = new TuneReport(search, verdict.get());
          report.print(spec.commandLine().getOut(), json);
          report.save(folder);
          return ExitCode.OK;
        });
  }
}
