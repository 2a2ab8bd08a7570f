package org.pitchwork.cli.match;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.cli.SignalGuard;
import org.pitchwork.cli.plugins.Versions;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.outside.Arrangement;
import org.pitchwork.match.outside.OutsideFiles;
import org.pitchwork.match.slurm.Slurm;
import org.pitchwork.match.tournament.Host;
import org.pitchwork.match.tournament.Regulations;
import org.pitchwork.match.tournament.Shard;
import org.pitchwork.match.tournament.ThisComputer;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.sim.settings.SimSettings;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say by what regulations many matches are played, and on which computers. */
final class HostOptions {
  private static final int MOST_JOBS = 1024;
  private static final int MOST_SHARDS = 100_000;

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
  private Optional<Integer> jobs = Optional.empty();

  @Option(
      names = "--slurm",
      paramLabel = "N",
      description = "Play on a Slurm cluster, as a job array of N shards, and wait for them.")
  private Optional<Integer> shards = Optional.empty();

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "Pass this on to sbatch, as in --sbatch=--time=30.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--mix-versions",
      description = "Go on although Pitchwork or a plugin has changed since the earlier matches.")
  private boolean mixVersions;

  /** A command's work, which returns the exit code. */
  @FunctionalInterface
  interface Work {
    int on(Host host) throws IOException;
  }

  boolean usesSlurm() {
    return shards.isPresent();
  }

  Regulations regulations(Plugins plugins) {
    check();
    Settings settings = ground.isPresent() ? simulator.refereeSettings() : simulator.settings();
    var arrangement =
        new Arrangement(
            simulator.division(),
            settings,
            ground.map(OutsideFiles::ground),
            patience.seconds(),
            plugins);
    List<String> changed =
        Stream.concat(
                SimSettings.ALL.stream()
                    .filter(settings::isSet)
                    .map(key -> key.key() + "=" + settings.get(key)),
                ground.stream().map(Regulations::markOf))
            .sorted()
            .toList();
    double duration = Double.isFinite(simulator.duration()) ? simulator.duration() : 0;
    return new Regulations(arrangement, changed, duration, Versions.of(plugins), mixVersions);
  }

  /** Does the work on this computer, or on the cluster, whose jobs Ctrl-C then cancels. */
  int run(Shard shard, Work work) throws IOException {
    if (shards.isEmpty()) {
      return work.on(
          new ThisComputer(shard, jobs.orElse(Runtime.getRuntime().availableProcessors())));
    }
    List<String> flags = simulator.flags();
    flags.add("--patience=" + patience.seconds());
    ground.ifPresent(file -> flags.add("--ground=" + file.toAbsolutePath()));
    if (mixVersions) {
      flags.add("--mix-versions");
    }
    Path launcher = Path.of(System.getProperty("pitchwork.launcher", "pitchwork"));
    var slurm =
        new Slurm(
            new Slurm.Order(shards.get(), sbatch, flags, launcher, "", Duration.ofMillis(500)));
    var guard = new SignalGuard(slurm::stop);
    try (guard) {
      return work.on(slurm);
    }
  }

  private void check() {
    if (jobs.filter(count -> count < 1 || count > MOST_JOBS).isPresent()) {
      throw new InputException("--jobs", 0, "must be from 1 to " + MOST_JOBS);
    }
    if (shards.filter(count -> count < 1 || count > MOST_SHARDS).isPresent()) {
      throw new InputException("--slurm", 0, "must be from 1 to " + MOST_SHARDS);
    }
    if (usesSlurm() && jobs.isPresent()) {
      throw new InputException(
          "--jobs",
          0,
          "a shard plays one match on each of its cores; ask with --sbatch=--cpus-per-task=N");
    }
    if (!usesSlurm() && !sbatch.isEmpty()) {
      throw new InputException("--sbatch", 0, "needs --slurm");
    }
    for (String option : sbatch) {
      // sbatch would take any other word for the script to run.
      if (!option.matches("(?s)--?\\p{Alpha}.*")) {
        throw new InputException(
            "--sbatch", 0, "'" + option + "' is no option; write each as in --sbatch=--time=30");
      }
    }
  }
}
