package org.pitchwork.cli.run;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;
import org.pitchwork.core.input.InputException;
import org.pitchwork.recording.Recorder;
import org.pitchwork.recording.Shelf;
import org.pitchwork.recording.SingleFile;
import org.pitchwork.recording.Tape;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import picocli.CommandLine.Option;

/** The flags that say where a run is recorded. */
final class RecordingOptions {
  @Option(
      names = "--record",
      paramLabel = "PATH",
      description =
          "A new file, or a folder, to record to. Without it: $PITCHWORK_RECORDINGS, or"
              + " ~/.local/state/pitchwork/recordings.")
  private Optional<Path> path = Optional.empty();

  @Option(
      names = "--record-budget",
      paramLabel = "MB",
      description = "The most that the file or folder may hold; ${DEFAULT-VALUE} by default.")
  private int megabytes = 2000;

  @Option(names = "--no-record", description = "Record nothing.")
  private boolean off;

  /** Starts to record a team that has not run yet; if the flags are wrong, closes it and throws. */
  Optional<Recorder> start(TeamLoop team, Plugins plugins, PrintWriter err) {
    try {
      return tape(team.setup()).map(tape -> new Recorder(team, plugins, tape, err::println));
    } catch (InputException e) {
      team.close();
      throw e;
    }
  }

  /** Ends a recording, and says where it is. */
  static void finish(Recorder recorder, PrintWriter err) {
    recorder.close();
    if (recorder.recorded() > 0) {
      err.println("Recorded " + recorder.recorded() + " cycles in " + recorder.file());
      err.flush();
    }
  }

  /** A log that is only played is not recorded again unasked. */
  private Optional<Tape> tape(Setup setup) {
    if (megabytes < 1) {
      throw new InputException("--record-budget", 0, "must be 1 MB or more");
    }
    if (off && path.isPresent()) {
      throw new InputException("--no-record", 0, "contradicts --record");
    }
    if (off || (path.isEmpty() && setup.choice(Slot.VISION).id().equals("log"))) {
      return Optional.empty();
    }
    long budget = megabytes * 1_000_000L;
    if (path.isPresent() && !Files.isDirectory(path.get())) {
      return Optional.of(SingleFile.create(path.get(), budget));
    }
    Path folder = path.orElseGet(() -> Shelf.usualFolder(System.getenv()));
    return Optional.of(
        new Shelf(folder, budget, LocalDateTime.now(ZoneId.systemDefault()), setup.team()));
  }
}
