package org.pitchwork.recording;

import java.util.Optional;
import org.pitchwork.runtime.report.CycleReport;

/** A file that is read forwards as cycles. */
interface Cycles extends AutoCloseable {
  /** Passes over the cycles before a time, as quickly as can be. */
  void skipTo(double time);

  Optional<CycleReport> nextReport();

  @Override
  void close();
}
