package org.pitchwork.system.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.api.world.TeamColor.BLUE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.match.Match;
import org.pitchwork.recording.Playback;
import org.pitchwork.recording.RecordedCycle;
import org.pitchwork.recording.Recorder;
import org.pitchwork.recording.Recording;
import org.pitchwork.recording.Replay;
import org.pitchwork.recording.SingleFile;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.Order;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.log.LogReader;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.system.Stack;

/**
 * Two seconds of play with a benched robot, an emergency stop, a disarmed kicker and a change of
 * setup.
 */
class RecordingTest {
  private static final Plugins PLUGINS = Stack.plugins();
  private static final List<CycleReport> LIVED = new ArrayList<>();
  private static final List<RecordedCycle> READ = new ArrayList<>();

  @TempDir static Path folder;
  private static Path file;

  @BeforeAll
  static void playAndRecord() {
    file = folder.resolve("run.log");
    Setup first =
        Setup.parse("[robot]\nspeed = 2.5\n[tracker]\nregion = [-9, -9, 9, 9.5]", PLUGINS);
    try (var match = new Match(Division.B, Settings.defaults(), 3)) {
      TeamLoop team = match.join(BLUE, first, PLUGINS).lineUp().team(BLUE).orElseThrow();
      try (var recorder = new Recorder(team, PLUGINS, SingleFile.create(file, 1 << 30), it -> {})) {
        match.onCycle((color, report) -> recorder.accept(report));
        match.onCycle((color, report) -> LIVED.add(report));
        match.referee().give(RefereeCommand.FORCE_START);
        match.advance(0.3);
        team.tell(new Order.Bench(2, true));
        team.tell(new Order.Ask(TeamRequest.substitution(true)));
        match.advance(0.4);
        team.interlock().emergencyStop();
        match.advance(0.2);
        team.interlock().release();
        team.interlock().disarmKicker();
        match.advance(0.5);
        team.apply(Setup.parse("[tracker]\nuse = 'plain'", PLUGINS));
        match.advance(0.6);
      }
    }
    READ.addAll(read(file));
  }

  @Test
  void holdsTheInputsAndCommandsExactlyAndWhatExplainsThem() {
    assertThat(READ).hasSameSizeAs(LIVED);
    for (RecordedCycle cycle : READ) {
      CycleReport lived = LIVED.get((int) cycle.number());
      CycleReport read = cycle.report();
      assertThat(List.of(read.inputs(), read.commands(), read.tree(), read.stages()))
          .isEqualTo(List.of(lived.inputs(), lived.commands(), lived.tree(), lived.stages()));
    }
    CycleReport lived = LIVED.get(30);
    assertThat(lived.world().orElseThrow().has(2, Handicap.BENCHED)).isTrue();
    assertThat(List.of(lived.layers(), lived.values(), lived.tree().active()))
        .noneMatch(List::isEmpty);
    assertThat(READ.get(30).report())
        .usingRecursiveComparison()
        .ignoringFields("inputs", "tree")
        .withEqualsForType(
            (a, b) -> a.equals(b) || Math.abs(a - b) < 1e-5 * (1 + Math.abs(b)), Double.class)
        .isEqualTo(lived);
  }

  @Test
  void replayingGivesTheSameCommandsAndAnotherSetupDoesNot() {
    assertThat(LIVED).anyMatch(report -> report.braking().equals(Optional.of("emergency stop")));

    assertThat(differences(Optional.empty())).isZero();
    assertThat(differences(Optional.of(Setup.parse("[robot]\nacceleration = 2", PLUGINS))))
        .isPositive();
  }

  @Test
  void isALeagueLogInOrderWhoseOtherRecordsAreBlank() {
    var types = new ArrayList<Integer>();
    long stamp = 0;
    try (LogReader log = LogReader.open(file)) {
      for (Optional<LogRecord> next = log.next(); next.isPresent(); next = log.next()) {
        LogRecord record = next.get();
        assertThat(record.nanos()).isGreaterThanOrEqualTo(stamp);
        stamp = record.nanos();
        types.add(record.type());
        if (record.type() != LogRecord.BLANK) {
          Optional<?> packet =
              record.isVision()
                  ? VisionCodec.decode(record.payload())
                  : RefereeCodec.decode(record.payload());
          assertThat(packet).isPresent();
        }
      }
    }
    assertThat(types).containsOnly(LogRecord.BLANK, LogRecord.VISION, LogRecord.REFEREE);
  }

  @Test
  void aDamagedCopyGivesFewerCyclesOrAClearFault() throws IOException {
    var random = new SplittableRandom(2);
    byte[] start = Arrays.copyOf(Files.readAllBytes(file), 200_000);
    for (int i = 0; i < 40; i++) {
      byte[] damaged = start.clone();
      random.ints(20, 16, damaged.length).forEach(at -> damaged[at] = (byte) random.nextInt());
      try {
        assertThat(read(Files.write(folder.resolve("damaged.log"), damaged)).size())
            .isLessThan(100);
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("damaged.log");
      }
    }
    assertThatThrownBy(() -> read(Captures.CLEAN)).hasMessageContaining("holds no recorded cycles");
  }

  @Test
  void aPlaybackGoesToAnyTimeOfARecordingOrALeagueLog() {
    try (Playback playback = Playback.open(file, PLUGINS)) {
      assertThat(playback.overview().end()).isEqualTo(LIVED.get(LIVED.size() - 1).time());
      for (int cycle : new int[] {90, 10, 11, 11}) {
        playback.seek(LIVED.get(cycle).time());
        assertThat(playback.next().orElseThrow().commands()).isEqualTo(LIVED.get(cycle).commands());
      }
    }
    try (Playback playback = Playback.open(Captures.CLEAN, PLUGINS)) {
      playback.seek(16);
      CycleReport report = playback.next().orElseThrow();
      assertThat(report.time()).isCloseTo(16, within(0.02));
      assertThat(report.world().orElseThrow().theirs()).hasSize(6);
      assertThat(report.world().orElseThrow().field().defenseDepth())
          .isEqualTo(1.005, within(1e-3));
    }
  }

  private static long differences(Optional<Setup> setup) {
    try (var replay = new Replay(READ.get(0), setup, PLUGINS)) {
      return READ.stream()
          .filter(cycle -> !replay.run(cycle).commands().equals(cycle.report().commands()))
          .count();
    }
  }

  private static List<RecordedCycle> read(Path recorded) {
    var cycles = new ArrayList<RecordedCycle>();
    try (Recording recording = Recording.open(recorded)) {
      for (var next = recording.next(); next.isPresent(); next = recording.next()) {
        cycles.add(next.get());
      }
    }
    return cycles;
  }
}
