package org.pitchwork.match.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.outside.Arrangement;
import org.pitchwork.match.tournament.Audience;
import org.pitchwork.match.tournament.Fixture;
import org.pitchwork.match.tournament.Journal;
import org.pitchwork.match.tournament.Organiser;
import org.pitchwork.match.tournament.Plan;
import org.pitchwork.match.tournament.Records;
import org.pitchwork.match.tournament.Result;
import org.pitchwork.match.tournament.Shard;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.sim.settings.Division;

/** Stand-ins play Slurm and the product here; releng/scripts/check-slurm uses the real ones. */
@DisabledOnOs(OS.WINDOWS)
class SlurmTest implements Audience {
  private static final String ODD = "it's $(touch oops); `a` \"b\" *.toml";

  /** Runs the tasks at once. Its options go into a file. */
  private static final String SBATCH =
      """
      echo "$@" >>submitted
      while case $1 in -*) true ;; *) false ;; esac; do
        case $1 in --array=*) array=${1#*=} ;; esac
        shift
      done
      for task in $(seq "${array%-*}" "${array#*-}"); do
        SLURM_ARRAY_TASK_ID=$task sh "$@" >>"out/slurm/shard-$task.log" 2>&1
      done
      echo 'a word of welcome'; echo '77;cluster'
      """;

  private final Path folder;
  private final List<String> told = new ArrayList<>();
  private final Plan plan =
      new Plan(
          List.of(new Plan.Entrant("a", ODD, "a"), new Plan.Entrant("b", "default", "b")),
          1,
          Division.B,
          List.of(),
          0,
          1,
          6,
          Map.of());
  private final Slurm slurm;
  private boolean impatient;

  SlurmTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    Files.createDirectory(folder.resolve("out"));
    var side = new Result.Side(Map.of(), Map.of());
    for (int number = 1; number <= 3; number++) {
      var shard = new Shard(number, 3);
      try (Journal journal = Journal.open(folder, shard, plan)) {
        for (Fixture fixture : shard.of(plan)) {
          journal.add(new Result(fixture, 1, side, side));
        }
      }
    }
    program("sbatch", SBATCH);
    program("squeue", "");
    program("scancel", "echo \"$@\" >cancelled");
    program("pitchwork", "cp matches-$SLURM_ARRAY_TASK_ID-of-3.jsonl out");
    slurm =
        new Slurm(
            new Slurm.Order(
                3,
                List.of("--time=5"),
                List.of("--sim=" + ODD),
                folder.resolve("pitchwork"),
                folder + "/",
                Duration.ofMillis(1)));
  }

  @Test
  void onlyTheLostShardIsSubmittedAgainAndTextStaysText() throws IOException {
    program(
        "pitchwork",
        """
        printf '%s\\n' "$@" >arguments
        [ $SLURM_ARRAY_TASK_ID = 2 ] && mkdir died && exit 137
        cp matches-$SLURM_ARRAY_TASK_ID-of-3.jsonl out
        """);
    assertThat(missingAfterPlay()).isZero();
    assertThat(told)
        .containsExactly(
            "Submitted shards 1-3 as job 77", "Lost shard 2; submitted again as job 77");
    assertThat(folder.resolve("submitted")).content().contains("--time=5");
    assertThat(Files.readAllLines(folder.resolve("arguments")))
        .contains(
            "--shard=2/3",
            "--sim=" + ODD,
            Path.of(ODD).toAbsolutePath().toString(),
            "--against=default");
    assertThat(folder.resolve("cancelled")).doesNotExist();
  }

  @Test
  void slurmDoesNotTakeAFolderForAPattern() throws IOException {
    program("sbatch", "echo \"$1\" >submitted; echo 1");
    new Queue(folder + "/", Path.of("/90%a"), "name").submit(List.of(1), List.of(), List.of());
    assertThat(folder.resolve("submitted")).hasContent("--output=/90%%a/shard-%a.log");
  }

  @Test
  void givesUpAndShowsWhatTheShardSaid() throws IOException {
    program("pitchwork", "echo needs Java; exit 1");
    assertThat(missingAfterPlay()).isEqualTo(6);
    assertThat(Files.readAllLines(folder.resolve("submitted"))).hasSize(4);
    assertThat(told).contains("pitchwork: gave up shards 1-3 after 4 tries", "  needs Java");
  }

  @Test
  void waitsForTheTasksOfAKilledRunThroughAControllerRestart() throws IOException {
    program(
        "squeue",
        """
        if mkdir first 2>/dev/null; then printf '1 R\\n2 R\\n3 PD\\n'
        elif mkdir second 2>/dev/null; then echo Unable to contact slurm controller; exit 1
        else cp matches-*.jsonl out; fi
        """);
    assertThat(missingAfterPlay()).isZero();
    assertThat(folder.resolve("submitted")).doesNotExist();
  }

  @Test
  void stopCancelsTheJobs() throws IOException {
    program("pitchwork", "");
    impatient = true;
    assertThat(missingAfterPlay()).isEqualTo(6);
    assertThat(folder.resolve("cancelled")).content().startsWith("--name=pitchwork-");
  }

  @Test
  void refusalIsToldAtOnce() throws IOException {
    program("sbatch", "echo invalid partition >&2; exit 1");
    assertThat(missingAfterPlay()).isEqualTo(6);
    assertThat(told).containsExactly("pitchwork: sbatch failed: invalid partition");
  }

  @Override
  public void show(double share, Supplier<String> text) {
    if (impatient) {
      slurm.stop();
    }
  }

  @Override
  public void println(String line) {
    told.add(line);
  }

  private int missingAfterPlay() throws IOException {
    var arrangement =
        new Arrangement(
            Division.B, Settings.defaults(), Optional.empty(), 1, Plugins.of(List.of()));
    var records = new Records(plan);
    slurm.play(
        new Organiser(plan, List.of(), arrangement, Optional.empty(), this::println),
        records,
        Optional.of(folder.resolve("out")),
        this);
    return records.lacking(plan.fixtures()).size();
  }

  private void program(String name, String body) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\ncd \"${0%/*}\"\n" + body);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }
}
