package org.pitchwork.recording.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.stage.Received;
import org.pitchwork.core.input.InputException;
import org.pitchwork.recording.RecordedCycle;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.Inputs;
import org.pitchwork.runtime.report.TreeReport;
import org.pitchwork.ssl.log.LogRecord;

/** Turns the records of a recording, in their order, back into cycles. */
public final class CycleReader {

  private final Packets vision = new Packets();
  private final Packets referee = new Packets();
  private Optional<RecordedCycle.Start> start = Optional.empty();
  private List<TreeReport.Node> nodes = List.of();
  private double wantedFrom = Double.NEGATIVE_INFINITY;

  /**
   * Takes the next record, and returns the cycle that it completes.
   *
   * @throws InputException if the record is of a later version
   */
  public Optional<RecordedCycle> take(LogRecord record) {
    if (record.type() == LogRecord.VISION || record.type() == LogRecord.TRACKED) {
      vision.add(record);
    } else if (record.type() == LogRecord.REFEREE) {
      referee.add(record);
    } else if (isCycle(record)) {
      try {
        return cycle(new In(record.payload().position(CycleWriter.MARK.length())));
      } catch (InputException e) {
        throw e;
      } catch (RuntimeException e) {
        // A damaged cycle shows as a gap in the numbers.
        return Optional.empty();
      } finally {
        vision.clear();
        referee.clear();
      }
    }
    return Optional.empty();
  }

  /** Passes over the cycles before a time without decoding them. */
  public void skipTo(double time) {
    wantedFrom = time;
  }

  private Optional<RecordedCycle> cycle(In in) {
    long version = in.whole();
    if (version > CycleWriter.VERSION) {
      throw new InputException(
          "its cycles are of version "
              + version
              + ", and this release reads up to "
              + CycleWriter.VERSION
              + "; update Pitchwork");
    }
    long number = in.whole();
    double time = in.real();
    start =
        in.maybe(it -> new RecordedCycle.Start(it.whole(), it.text(), it.text())).or(() -> start);
    nodes = in.maybe(it -> it.list(StatusForms::node)).orElse(nodes);
    if (time < wantedFrom) {
      return Optional.empty();
    }
    var inputs =
        new Inputs(
            in.list(it -> input(it, LeagueStream.VISION, vision.remove())),
            in.list(it -> input(it, LeagueStream.REFEREE, referee.remove())),
            in.list(RobotForms::feedback),
            version < 2 ? List.of() : in.list(RosterForms::order));
    List<RobotCommand> commands = in.list(RobotForms::command);
    in.exact(false);
    var report =
        new CycleReport(
            time,
            inputs,
            in.maybe(it -> WorldForms.world(it, time, version)),
            in.flag(),
            in.flag(),
            intents(in),
            commands,
            in.maybe(In::text),
            in.list(StatusForms::stage),
            in.list(LayerForms::layer),
            in.list(StatusForms::value),
            new TreeReport(nodes, in.list(StatusForms::active)),
            in.whole());
    if (!Double.isFinite(time)
        || report.tree().active().stream()
            .anyMatch(it -> it.index() < 0 || it.index() >= nodes.size())) {
      throw new IllegalArgumentException("a time or a node that cannot be");
    }
    return start.map(known -> new RecordedCycle(number, known, report));
  }

  private static <T> Received<T> input(In in, LeagueStream<T> stream, LogRecord record) {
    double time = in.real();
    return in.maybe(stream.read())
        .map(exact -> new Received<>(time, exact))
        .orElseGet(
            () ->
                new Received<>(
                    time, stream.decode().apply(record).orElseThrow(), record.payload()));
  }

  private static SortedMap<Integer, Intent> intents(In in) {
    var intents = new TreeMap<Integer, Intent>();
    in.list(RobotForms::intent).forEach(entry -> intents.put(entry.getKey(), entry.getValue()));
    return Collections.unmodifiableSortedMap(intents);
  }

  /** Tells whether a record is one of ours. */
  public static boolean isCycle(LogRecord record) {
    ByteBuffer payload = record.payload();
    byte[] mark = CycleWriter.MARK.getBytes(US_ASCII);
    return record.type() == LogRecord.BLANK
        && payload.remaining() >= mark.length
        && payload.limit(mark.length).equals(ByteBuffer.wrap(mark));
  }
}
