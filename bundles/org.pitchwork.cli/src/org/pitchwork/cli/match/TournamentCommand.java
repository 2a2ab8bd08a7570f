package org.pitchwork.cli.match;

import java.io.IOException;
import java.io.PrintWriter;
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
import org.pitchwork.match.tournament.Fixture;
import org.pitchwork.match.tournament.Organiser;
import org.pitchwork.match.tournament.Records;
import org.pitchwork.match.tournament.Regulations;
import org.pitchwork.match.tournament.Shard;
import org.pitchwork.runtime.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Plays many seeded matches between setups. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=tournament")
@Command(
    name = "tournament",
    description = "Play many seeded matches between setups, on all cores, and sum them up.",
    sortOptions = false,
    subcommands = MergeCommand.class,
    footer = {
      "%nExamples:",
      "  pitchwork tournament my-team.toml default --matches 20 --out results",
      "  pitchwork tournament a.toml b.toml --matches 400 --out results --slurm 40",
      "  pitchwork tournament default rivals.toml --ground grsim.toml --out results --record",
      "  pitchwork tournament merge results"
    })
public final class TournamentCommand implements Subcommand, Callable<Integer> {
  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SETUP",
      arity = "0..*",
      description =
          "Setup files, outside teams' files, or 'default'. Each meets each other; one alone plays itself.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--against",
      paramLabel = "SETUP",
      description = "An opponent; may be repeated. The setups then meet only the opponents.")
  private List<Path> opponents = new ArrayList<>();

  @Option(
      names = "--matches",
      paramLabel = "N",
      description = "For each pair, changing colours; 10 by default.")
  private int matches = 10;

  @Option(names = "--seed", paramLabel = "N", description = "The first seed; 1 by default.")
  private long seed = 1;

  @Mixin private HostOptions hosts = new HostOptions();

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description =
          "Keep results and reports there. The same command then goes on where it stopped.")
  private Optional<Path> out = Optional.empty();

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Play only share I of N, counted from 1; needs --out.")
  private Optional<String> shardText = Optional.empty();

  @Option(
      names = "--record",
      description = "Keep each match's log, analysis and programs' output in --out.")
  private boolean record;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Activate
  public TournamentCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Integer call() throws IOException {
    Shard shard = shard();
    PrintWriter err = spec.commandLine().getErr();
    var progress = new Progress(err);
    Regulations regulations = hosts.regulations(plugins);
    Organiser planned = regulations.organise(teams(), opponents, seed, matches, progress);
    Organiser organiser = out.filter(folder -> record).map(planned::keeping).orElse(planned);
    Records records = regulations.records(organiser.plan());
    out.ifPresent(Outputs::makeFolder);
    out.ifPresent(records::read);
    List<Fixture> ours = shard.of(organiser.plan());
    int before = ours.size() - records.lacking(ours).size();
    if (before > 0) {
      err.println(before + " of " + ours.size() + " matches were played before");
    }
    return hosts.run(
        shard,
        host -> {
          try (progress) {
            host.play(organiser, records, out, progress);
          }
          return report(records, shard, records.lacking(ours).size());
        });
  }

  private int report(Records records, Shard shard, int missing) {
    PrintWriter err = spec.commandLine().getErr();
    var report = new TournamentReport(records.standings().orElseThrow());
    report.print(spec.commandLine().getOut(), json);
    // Shards may end at the same moment, so only the merge writes their report.
    out.filter(folder -> shard.equals(Shard.WHOLE))
        .ifPresent(folder -> err.println("Wrote " + report.save(folder)));
    if (missing > 0) {
      err.println(
          "pitchwork: "
              + missing
              + " matches have no result"
              + (out.isPresent() ? "; the same command plays them again" : ""));
    }
    return missing > 0 ? ExitCode.SOFTWARE : ExitCode.OK;
  }

  private Shard shard() {
    if (shardText.isPresent() && out.isEmpty()) {
      throw new InputException("--shard", 0, "needs --out, to keep its results for the merge");
    }
    if (record && out.isEmpty()) {
      throw new InputException("--record", 0, "needs --out, the folder to keep the logs in");
    }
    if (hosts.usesSlurm() && (out.isEmpty() || shardText.isPresent())) {
      throw new InputException(
          "--slurm", 0, "needs --out, a folder that the nodes share, and no --shard");
    }
    try {
      return shardText.map(Shard::parse).orElse(Shard.WHOLE);
    } catch (InputException e) {
      throw e.at("--shard", 0);
    }
  }

  private List<Path> teams() {
    var teams = new ArrayList<>(files);
    while (teams.size() < (opponents.isEmpty() ? 2 : 1)) {
      teams.add(teams.isEmpty() ? Path.of(Setups.DEFAULT) : teams.get(0));
    }
    return teams;
  }
}
