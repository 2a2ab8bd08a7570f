package org.pitchwork.cli.log;

import java.io.PrintWriter;
import java.util.function.Consumer;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.log.LogRecord;
import org.pitchwork.ssl.log.LogTimeline;

/** Prints a CSV row for each referee packet that says something new. */
final class RefereeChanges implements Consumer<LogRecord> {
  private final PrintWriter out;
  private final LogTimeline timeline = new LogTimeline();
  private long records;
  private String last = "";

  RefereeChanges(PrintWriter out) {
    this.out = out;
    out.println("record,t,sent_at,stage,command,counter,next,x,y,blue_score,yellow_score");
  }

  @Override
  public void accept(LogRecord record) {
    double time = timeline.secondsAt(record);
    if (record.type() == LogRecord.REFEREE) {
      RefereeCodec.decode(record.payload()).ifPresent(message -> print(message, time));
    }
    records++;
  }

  private void print(RefereeMessage message, double time) {
    String state =
        Words.format(
            "%s,%s,%d,%s,%s,%d,%d",
            Words.of(message.stage()),
            Words.of(message.command()),
            message.counter(),
            message.next().map(Words::of).orElse(""),
            message
                .designatedPosition()
                .map(point -> Words.format("%.3f,%.3f", point.x(), point.y()))
                .orElse(","),
            message.blue().score(),
            message.yellow().score());
    if (!state.equals(last)) {
      out.println(Words.format("%d,%.3f,%.6f,%s", records, time, message.sentAt(), state));
      last = state;
    }
  }
}
