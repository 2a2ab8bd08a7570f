package org.pitchwork.cli.match;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.cli.Outputs;
import org.pitchwork.cli.Progress;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.outside.Arrangement;
import org.pitchwork.match.outside.Contender;
import org.pitchwork.match.outside.OutsideFiles;
import org.pitchwork.match.tournament.Fixture;
import org.pitchwork.match.tournament.Journal;
import org.pitchwork.match.tournament.Organiser;
import org.pitchwork.match.tournament.Plan;
import org.pitchwork.match.tournament.Records;
import org.pitchwork.match.tournament.Shard;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.sim.settings.SimSettings;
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
      "  pitchwork tournament a.toml b.toml --matches 400 --out results --shard 3/40",
      "  pitchwork tournament default rivals.toml --ground grsim.toml --out results --record",
      "  pitchwork tournament merge results"
    })
public final class TournamentCommand implements Subcommand, Callable<Integer> {
  private static final int MOST_JOBS = 1024;

  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SETUP",
      arity = "0..*",
      description =
          "Setup files, outside teams' files, or 'default'. Each meets each other; one alone plays itself.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--matches",
      paramLabel = "N",
      description = "For each pair, changing colours; 10 by default.")
  private int matches = 10;

  @Option(names = "--seed", paramLabel = "N", description = "The first seed; 1 by default.")
  private long seed = 1;

  @Mixin private SimulatorOptions simulator = new SimulatorOptions();

  @Option(
      names = "--ground",
      paramLabel = "FILE",
      description = "Play in the outside simulator that this file describes.")
  private Optional<Path> ground = Optional.empty();

  @Mixin private PatienceOption patience = new PatienceOption();

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Matches at once; one a core by default.")
  private int jobs = Runtime.getRuntime().availableProcessors();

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
    Organiser organiser = organiser(progress);
    var records = new Records(organiser.plan());
    out.ifPresent(Outputs::makeFolder);
    out.ifPresent(records::read);
    List<Fixture> ours = shard.of(organiser.plan());
    List<Fixture> left = ours.stream().filter(fixture -> !records.has(fixture)).toList();
    if (left.size() < ours.size()) {
      err.println(
          (ours.size() - left.size()) + " of " + ours.size() + " matches were played before");
    }
    try (progress;
        Journal journal =
            out.map(folder -> Journal.open(folder, shard, organiser.plan())).orElse(null)) {
      organiser.play(
          left,
          organiser.arrangement().ground().filter(it -> !it.isMovable()).isPresent() ? 1 : jobs,
          result -> {
            records.add(result);
            if (journal != null) {
              journal.add(result);
            }
          },
          done ->
              progress.show(
                  done / left.size(), () -> (int) done + " of " + left.size() + " matches"));
    }
    var report = new TournamentReport(records.standings().orElseThrow());
    report.print(spec.commandLine().getOut(), json);
    // Shards may end at the same moment, so only the merge writes their report.
    out.filter(folder -> shard.equals(Shard.WHOLE))
        .ifPresent(folder -> err.println("Wrote " + report.save(folder)));
    long missing = ours.stream().filter(fixture -> !records.has(fixture)).count();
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
    try {
      return shardText.map(Shard::parse).orElse(Shard.WHOLE);
    } catch (InputException e) {
      throw e.at("--shard", 0);
    }
  }

  private Organiser organiser(Progress progress) {
    if (record && out.isEmpty()) {
      throw new InputException("--record", 0, "needs --out, the folder to keep the logs in");
    }
    var teams = new ArrayList<>(files);
    while (teams.size() < 2) {
      teams.add(teams.isEmpty() ? Path.of(Setups.DEFAULT) : teams.get(0));
    }
    if (matches < 1 || Plan.size(teams.size(), matches) > Plan.MOST_FIXTURES) {
      throw new InputException(
          "--matches", 0, "must give from 1 to " + Plan.MOST_FIXTURES + " matches in all");
    }
    if (jobs < 1 || jobs > MOST_JOBS) {
      throw new InputException("--jobs", 0, "must be from 1 to " + MOST_JOBS);
    }
    List<Contender> contenders = teams.stream().map(file -> Setups.team(file, plugins)).toList();
    Settings settings = ground.isPresent() ? simulator.refereeSettings() : simulator.settings();
    var arrangement =
        new Arrangement(
            simulator.division(),
            settings,
            ground.map(OutsideFiles::ground),
            patience.seconds(),
            plugins);
    Stream<String> groundMark =
        ground.stream()
            .map(
                file ->
                    "ground="
                        + OutsideFiles.nameOf(file)
                        + " "
                        + Entrants.fingerprint(TextFile.read(file).text()).substring(0, 8));
    List<String> changed =
        Stream.concat(
                SimSettings.ALL.stream()
                    .filter(settings::isSet)
                    .map(key -> key.key() + "=" + settings.get(key)),
                groundMark)
            .sorted()
            .toList();
    double duration = Double.isFinite(simulator.duration()) ? simulator.duration() : 0;
    var plan =
        new Plan(
            Entrants.of(teams, contenders, plugins),
            simulator.division(),
            changed,
            duration,
            seed,
            matches);
    return new Organiser(
        plan, contenders, arrangement, out.filter(folder -> record), progress::println);
  }
}
