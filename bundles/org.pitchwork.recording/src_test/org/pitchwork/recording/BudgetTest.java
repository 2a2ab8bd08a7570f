package org.pitchwork.recording;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.api.world.TeamColor;

class BudgetTest {
  private static final LocalDateTime START = LocalDateTime.of(2026, 7, 1, 9, 30);
  private static final int BUDGET = 10_000;

  @TempDir Path folder;

  @Test
  void aFileStopsAtItsBudgetAndReplacesNothing() throws IOException {
    Path file = folder.resolve("run.log");
    try (SingleFile tape = SingleFile.create(file, BUDGET)) {
      assertThatThrownBy(() -> fill(tape, 1000)).hasMessageContaining("budget");
    }

    assertThat(Files.size(file)).isBetween(BUDGET - 100L, (long) BUDGET);
    assertThatThrownBy(() -> SingleFile.create(file, BUDGET))
        .hasMessageContaining("exists already");
    assertThat(Blanks.numbersIn(file)).startsWith(0L, 1L);
  }

  @Test
  void aFolderLosesItsOldestRecordingsAndNoOtherFile() throws IOException {
    Path oldest = old("2026-01-01_10-00-00_blue.log.gz", 1);
    Path newer = old("2026-01-02_10-00-00_yellow.part2.log.gz", 2);
    Path renamed = old("the final.log.gz", 0);
    Path inUse = Files.write(folder.resolve("2026-07-01_09-30-00_blue.log.gz"), new byte[10]);

    try (var shelf = new Shelf(folder, BUDGET, START, TeamColor.BLUE)) {
      fill(shelf, 50);
      assertThat(shelf.file()).hasFileName("2026-07-01_09-30-00_blue-2.log.gz");
      assertThat(Blanks.numbersIn(shelf.file()))
          .isEqualTo(LongStream.range(0, 50).boxed().toList());
    }

    assertThat(oldest).doesNotExist();
    assertThat(List.of(newer, renamed, inUse)).allMatch(Files::exists);
  }

  @Test
  void anEndlessRunKeepsItsNewestPartsWithinTheBudget() throws IOException {
    try (var shelf = new Shelf(folder.resolve("new"), BUDGET, START, TeamColor.BLUE)) {
      for (int i = 0; i < 1000; i++) {
        shelf.append(Blanks.records(i));
        assertThat(files().stream().mapToLong(it -> it.toFile().length()).sum()).isLessThan(BUDGET);
      }
    }

    assertThat(Blanks.numbersIn(files().get(0))).hasSizeGreaterThan(60).endsWith(999L).isSorted();
  }

  @Test
  void theUsualFolderFollowsTheEnvironment() {
    assertThat(Shelf.usualFolder(Map.of("PITCHWORK_RECORDINGS", "a", "XDG_STATE_HOME", "b")))
        .isEqualTo(Path.of("a"));
    assertThat(Shelf.usualFolder(Map.of("XDG_STATE_HOME", "", "LOCALAPPDATA", "c")))
        .isEqualTo(Path.of("c", "pitchwork", "recordings"));
  }

  private static void fill(Tape tape, int cycles) throws IOException {
    for (int i = 0; i < cycles; i++) {
      tape.append(Blanks.records(i));
    }
  }

  private Path old(String name, int day) throws IOException {
    Path file = Files.write(folder.resolve(name), new byte[4000]);
    return Files.setLastModifiedTime(file, FileTime.fromMillis(day * 86_400_000L));
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("new"))) {
      return files.sorted().toList();
    }
  }
}
