package org.pitchwork.match.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import org.pitchwork.match.outside.Setups;
import org.pitchwork.match.tournament.Audience;
import org.pitchwork.match.tournament.Fixture;
import org.pitchwork.match.tournament.Host;
import org.pitchwork.match.tournament.Journal;
import org.pitchwork.match.tournament.Organiser;
import org.pitchwork.match.tournament.Plan;
import org.pitchwork.match.tournament.Records;
import org.pitchwork.match.tournament.Shard;

/**
 * Has a cluster play a tournament, as a job array in which each task is one shard. Its nodes must
 * see the product, the teams' files and the folder under the same paths as this computer does.
 */
public final class Slurm implements Host {
  /** The same for every job. What users wrote comes as arguments, so no shell reads it as code. */
  private static final String SCRIPT =
      """
      #!/bin/sh
      # One shard of a Pitchwork tournament: FOLDER PITCHWORK SHARDS ARGUMENT...
      cd "$1" || exit
      pitchwork=$2 shards=$3
      shift 3
      exec "$pitchwork" tournament "--shard=$SLURM_ARRAY_TASK_ID/$shards" \\
        "--jobs=${SLURM_CPUS_PER_TASK:-1}" "$@"
      """;

  private final Order order;
  private final CountDownLatch stopped = new CountDownLatch(1);

  /**
   * What to submit, and how.
   *
   * @param shards the most tasks in an array
   * @param options the user's, for sbatch
   * @param flags those with which {@code tournament} plays by the same regulations
   * @param launcher the product's start script
   * @param programs what comes before the names of Slurm's programs; empty for the PATH
   * @param pause the shortest between two looks at the queue
   */
  public record Order(
      int shards,
      List<String> options,
      List<String> flags,
      Path launcher,
      String programs,
      Duration pause) {}

  public Slurm(Order order) {
    this.order = order;
  }

  /**
   * Makes {@link #play} cancel its jobs and return, now and from now on. Any thread may call it.
   */
  public void stop() {
    stopped.countDown();
  }

  @Override
  public void play(Organiser organiser, Records records, Optional<Path> out, Audience audience)
      throws IOException {
    Plan plan = organiser.plan();
    if (stopped.getCount() == 0 || records.lacking(plan.fixtures()).isEmpty()) {
      return;
    }
    Path folder = out.orElseThrow().toRealPath();
    // With our plan in the folder, a node that has other files or versions refuses to play.
    Journal.open(folder, Shard.WHOLE, plan).close();
    int shards = Math.min(order.shards(), plan.fixtures().size());
    Path jobs = Files.createDirectories(folder.resolve("slurm"));
    var script = new ArrayList<String>();
    script.add(Files.writeString(jobs.resolve("shard.sh"), SCRIPT).toString());
    script.add(Path.of("").toAbsolutePath().toString());
    script.addAll(List.of(order.launcher().toString(), "" + shards, "--out=" + folder));
    script.addAll(arguments(organiser));
    String id = UUID.nameUUIDFromBytes((shards + ":" + folder).getBytes(UTF_8)).toString();
    var queue = new Queue(order.programs(), jobs, "pitchwork-" + id.substring(0, 13));
    new Vigil(
            queue,
            tasks -> queue.submit(tasks, order.options(), script),
            () -> unplayed(plan, records.read(folder), shards),
            plan.fixtures().size(),
            audience)
        .keep(stopped, order.pause());
  }

  /** Returns how many matches each unfinished shard lacks, by its number. */
  private static Map<Integer, Integer> unplayed(Plan plan, Records records, int shards) {
    var lacking = new TreeMap<Integer, Integer>();
    List<Fixture> fixtures = plan.fixtures();
    for (int i = 0; i < fixtures.size(); i++) {
      if (!records.has(fixtures.get(i))) {
        lacking.merge(Shard.numberOf(i, shards), 1, Integer::sum);
      }
    }
    return lacking;
  }

  private List<String> arguments(Organiser organiser) {
    Plan plan = organiser.plan();
    var arguments = new ArrayList<>(order.flags());
    arguments.addAll(List.of("--seed=" + plan.firstSeed(), "--matches=" + plan.matches()));
    organiser.keep().ifPresent(folder -> arguments.add("--record"));
    for (int i = 0; i < plan.entrants().size(); i++) {
      // A whole path cannot be taken for a flag or a command.
      Path file = Path.of(plan.entrants().get(i).file());
      boolean isOpponent = i >= plan.entrants().size() - plan.opponents();
      arguments.add(
          (isOpponent ? "--against=" : "")
              + (Setups.isDefault(file) ? file : file.toAbsolutePath()));
    }
    return arguments;
  }
}
