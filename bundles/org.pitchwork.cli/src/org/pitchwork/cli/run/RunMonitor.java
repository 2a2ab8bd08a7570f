package org.pitchwork.cli.run;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.HdrHistogram.Histogram;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.World;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.report.StageReport;

/** Tells the operator what changes during a run, and sums it up. */
final class RunMonitor implements Consumer<CycleReport> {
  /** Seconds between two lines on one topic, so that a fault in every cycle cannot flood. */
  private static final double QUIET = 1;

  /** Seconds to give the first packets before saying that they are missing. */
  private static final double PATIENCE = 2;

  private record Said(String text, double time) {}

  private final PrintWriter err;
  private final Map<String, Said> said = new HashMap<>();
  private final Histogram cycleMicros = new Histogram(3);
  private long frames;
  private long refereeMessages;
  private long commands;

  RunMonitor(PrintWriter err) {
    this.err = err;
  }

  @Override
  public void accept(CycleReport report) {
    double now = report.time();
    cycleMicros.recordValue(report.nanos() / 1000);
    frames +=
        report.inputs().vision().stream()
            .filter(packet -> packet.message().frame().isPresent())
            .count();
    refereeMessages += report.inputs().referee().size();
    commands += report.commands().size();
    for (StageReport stage : report.stages()) {
      say(stage.slot(), describe(stage.status()), now);
    }
    // A robot that is given goals tells in its role how it fares.
    if (said.containsKey("robot")
        || report.world().filter(it -> !it.goals().isEmpty()).isPresent()) {
      report.intents().values().stream().findFirst().ifPresent(it -> say("robot", it.role(), now));
    }
    if (frames > 0 || now > PATIENCE) {
      String remedy = frames == 0 ? "; check the address given to --vision" : "";
      say(
          "safety",
          report.braking().map(reason -> "robots stopped: " + reason + remedy).orElse(""),
          now);
    }
    if (refereeMessages > 0) {
      report.world().ifPresent(world -> say("game", describe(world), now));
    } else if (now > PATIENCE) {
      say(
          "game",
          "halted until a referee is heard; without one, use --referee fixed:force-start",
          now);
    }
  }

  String summary() {
    return String.format(
        Locale.ROOT,
        "%d cycles, %d camera frames, %d referee messages, %d robot commands; cycle p50 %.2f ms,"
            + " p99 %.2f ms",
        cycleMicros.getTotalCount(),
        frames,
        refereeMessages,
        commands,
        cycleMicros.getValueAtPercentile(50) / 1e3,
        cycleMicros.getValueAtPercentile(99) / 1e3);
  }

  /** Prints a topic's text when it has changed; empty text means that all is well. */
  private void say(String topic, String text, double now) {
    Said before = said.getOrDefault(topic, new Said("", Double.NEGATIVE_INFINITY));
    if (!text.equals(before.text()) && now - before.time() >= QUIET) {
      said.put(topic, new Said(text, now));
      err.println(
          String.format(Locale.ROOT, "%7.1f s  %s: %s", now, topic, text.isEmpty() ? "ok" : text));
    }
  }

  private static String describe(Status status) {
    return status.level() == Status.Level.OK ? "" : words(status.level()) + ": " + status.reason();
  }

  private static String describe(World world) {
    GameState game = world.game();
    String owner = game.owner() == GameState.Owner.NEITHER ? "" : " for " + words(game.owner());
    return words(game.phase())
        + owner
        + ", "
        + game.us().score()
        + ":"
        + game.them().score()
        + ", "
        + world.ours().size()
        + " of our robots in view";
  }

  private static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
