package org.pitchwork.match.tournament;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Plays one shard in this process, {@code jobs} matches at once. */
public record ThisComputer(Shard shard, int jobs) implements Host {
  @Override
  public void play(Organiser organiser, Records records, Optional<Path> folder, Audience audience)
      throws IOException {
    List<Fixture> left = records.lacking(shard.of(organiser.plan()));
    try (Journal journal =
        folder.map(there -> Journal.open(there, shard, organiser.plan())).orElse(null)) {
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
              audience.show(
                  done / left.size(), () -> (int) done + " of " + left.size() + " matches"));
    }
  }
}
