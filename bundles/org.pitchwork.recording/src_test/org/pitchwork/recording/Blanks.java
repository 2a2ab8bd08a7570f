package org.pitchwork.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.pitchwork.recording.format.CycleWriter;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.Inputs;
import org.pitchwork.runtime.report.TreeReport;
import org.pitchwork.ssl.log.LogRecord;

/** Cycles in which nothing happens. */
final class Blanks {
  private Blanks() {}

  static RecordedCycle cycle(long number) {
    var report =
        new CycleReport(
            number / 60.0,
            new Inputs(List.of(), List.of(), List.of()),
            Optional.empty(),
            false,
            false,
            Collections.emptySortedMap(),
            List.of(),
            Optional.empty(),
            List.of(),
            List.of(),
            List.of(),
            TreeReport.NONE,
            0);
    return new RecordedCycle(number, new RecordedCycle.Start(1, "", ""), report);
  }

  /** Returns the records of a cycle that can be read alone. */
  static List<LogRecord> records(long number) {
    return new CycleWriter(0).write(cycle(number));
  }

  /** Returns the numbers of the cycles in a recording that is whole. */
  static List<Long> numbersIn(Path file) {
    var numbers = new ArrayList<Long>();
    try (Recording recording = Recording.open(file)) {
      for (var next = recording.next(); next.isPresent(); next = recording.next()) {
        numbers.add(next.get().number());
      }
      recording
          .damage()
          .ifPresent(
              damage -> {
                throw new AssertionError(damage);
              });
    }
    return numbers;
  }
}
