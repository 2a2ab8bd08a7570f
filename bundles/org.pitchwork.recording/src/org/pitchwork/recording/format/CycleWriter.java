package org.pitchwork.recording.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.stage.Received;
import org.pitchwork.recording.RecordedCycle;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.TreeReport;
import org.pitchwork.ssl.log.LogRecord;

/** Turns cycles into records. The setup and the tree's nodes are written only when they change. */
public final class CycleWriter {
  /** What tells our blank records from anyone else's. */
  static final String MARK = "Pitchwork";

  static final int VERSION = 2;

  private final long epochNanos;
  private long lastStamp;
  private Optional<RecordedCycle.Start> start = Optional.empty();
  private Optional<List<TreeReport.Node>> nodes = Optional.empty();

  /** Takes the nanoseconds since 1970 at which the cycle's clock read zero. */
  public CycleWriter(long epochNanos) {
    this.epochNanos = epochNanos;
  }

  /** Makes the next cycle one that can be read without those before it. */
  public void forget() {
    start = Optional.empty();
    nodes = Optional.empty();
  }

  /** Returns a cycle's league packets, and then its own record. */
  public List<LogRecord> write(RecordedCycle cycle) {
    CycleReport report = cycle.report();
    var records = new ArrayList<LogRecord>();
    var out = new Out();
    out.raw(MARK.getBytes(US_ASCII));
    out.whole(VERSION);
    out.whole(cycle.number());
    out.real(report.time());
    out.maybe(changed(start, cycle.start()), CycleWriter::start);
    out.maybe(changed(nodes, report.tree().nodes()), (to, all) -> to.list(all, StatusForms::node));
    start = Optional.of(cycle.start());
    nodes = Optional.of(report.tree().nodes());
    inputs(out, report.inputs().vision(), LeagueStream.VISION, records);
    inputs(out, report.inputs().referee(), LeagueStream.REFEREE, records);
    out.list(report.inputs().feedback(), RobotForms::feedback);
    out.list(report.inputs().orders(), RosterForms::order);
    out.list(report.commands(), RobotForms::command);
    out.exact(false);
    out.maybe(report.world(), WorldForms::world);
    out.flag(report.mirrored());
    out.flag(report.ticked());
    out.list(report.intents().entrySet(), RobotForms::intent);
    out.maybe(report.braking(), Out::text);
    out.list(report.stages(), StatusForms::stage);
    out.list(report.layers(), LayerForms::layer);
    out.list(report.values(), StatusForms::value);
    out.list(report.tree().active(), StatusForms::active);
    out.whole(report.nanos());
    records.sort(Comparator.comparingLong(LogRecord::nanos));
    records.add(new LogRecord(stamp(report.time()), LogRecord.BLANK, out.finish()));
    records.replaceAll(this::inOrder);
    return records;
  }

  private <T> void inputs(
      Out out, List<Received<T>> inputs, LeagueStream<T> stream, List<LogRecord> records) {
    out.whole(inputs.size());
    long stamp = 0;
    for (Received<T> input : inputs) {
      T message = input.message();
      // Sorting by stamp must keep the order within a stream, which is how they are found again.
      stamp = Math.max(stamp, stamp(input.time()));
      var record = new LogRecord(stamp, stream.type().applyAsInt(message), input.wire());
      boolean faithful = stream.decode().apply(record).equals(Optional.of(message));
      records.add(
          faithful
              ? record
              : new LogRecord(
                  stamp, stream.encodedType(), ByteBuffer.wrap(stream.encode().apply(message))));
      out.real(input.time());
      out.maybe(faithful ? Optional.empty() : Optional.of(message), stream.write());
    }
  }

  private long stamp(double seconds) {
    return epochNanos + Math.round(seconds * 1e9);
  }

  private LogRecord inOrder(LogRecord record) {
    lastStamp = Math.max(lastStamp, record.nanos());
    return new LogRecord(lastStamp, record.type(), record.payload());
  }

  private static void start(Out out, RecordedCycle.Start start) {
    out.whole(start.seed());
    out.text(start.setup());
    out.text(start.folder());
  }

  private static <T> Optional<T> changed(Optional<T> before, T now) {
    return before.filter(now::equals).isPresent() ? Optional.empty() : Optional.of(now);
  }
}
