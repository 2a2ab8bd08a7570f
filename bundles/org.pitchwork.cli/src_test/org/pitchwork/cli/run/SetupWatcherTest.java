package org.pitchwork.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.core.input.TextFile;

class SetupWatcherTest {
  private final List<String> loaded = new ArrayList<>();

  /** An empty setup is valid, and would swap the team's radio for the default. */
  @Test
  void aFileInTheMiddleOfASaveIsNeverLoaded(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("team.toml"), "old");
    try (var watcher =
        new SetupWatcher(
            Optional.of(file), () -> loaded.add(TextFile.read(file).text()), s -> {})) {
      Runnable lookTwice = () -> List.of(1, 2).forEach(unused -> watcher.look());
      lookTwice.run();
      Files.delete(file);
      lookTwice.run();
      Files.writeString(file, "");
      lookTwice.run();
      Files.writeString(file, "half");
      watcher.look();
      Files.writeString(file, "half and whole");
      lookTwice.run();
      lookTwice.run();
    }
    assertThat(loaded).containsExactly("half and whole");
  }
}
