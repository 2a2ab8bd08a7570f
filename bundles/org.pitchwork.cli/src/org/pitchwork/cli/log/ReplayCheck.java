package org.pitchwork.cli.log;

import static org.pitchwork.cli.log.Words.format;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.cli.Progress;
import org.pitchwork.recording.RecordedCycle;
import org.pitchwork.recording.Recording;
import org.pitchwork.recording.Replay;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;

/** Replays a recording, and notes where its commands first come out otherwise. */
final class ReplayCheck {
  private long cycles;
  private long differing;
  private long expectedNumber;
  private Optional<String> firstDifference = Optional.empty();
  private Optional<Double> firstGap = Optional.empty();

  void run(Recording recording, Optional<Setup> setup, Plugins plugins, Progress progress) {
    Optional<RecordedCycle> next = recording.next();
    try (var replay = new Replay(next.orElseThrow(), setup, plugins)) {
      for (; next.isPresent(); next = recording.next()) {
        compare(next.get(), replay.run(next.get()).commands());
        progress.show(recording.progress(), () -> cycles + " cycles");
      }
    }
  }

  /** Returns whether every command was the same. */
  boolean print(PrintWriter out) {
    if (firstDifference.isEmpty()) {
      out.println("All " + cycles + " cycles gave the recorded commands.");
      return true;
    }
    out.println(differing + " of " + cycles + " cycles gave other commands.");
    out.println(firstDifference.get());
    firstGap.ifPresent(
        time ->
            out.println(
                format(
                    "Cycles before %.3f s are missing, so the team's state differs there.", time)));
    return false;
  }

  private void compare(RecordedCycle cycle, List<RobotCommand> replayed) {
    double time = cycle.report().time();
    if (cycle.number() != expectedNumber && firstGap.isEmpty()) {
      firstGap = Optional.of(time);
    }
    expectedNumber = cycle.number() + 1;
    cycles++;
    List<RobotCommand> recorded = cycle.report().commands();
    if (!recorded.equals(replayed) && differing++ == 0) {
      int at = 0;
      while (at < Math.min(recorded.size(), replayed.size())
          && recorded.get(at).equals(replayed.get(at))) {
        at++;
      }
      firstDifference =
          Optional.of(
              format(
                  "The first is at %.3f s:%n  recorded: %s%n  replayed: %s",
                  time, describe(recorded, at), describe(replayed, at)));
    }
  }

  /** In full precision, since the first difference is often in a late digit. */
  private static String describe(List<RobotCommand> commands, int at) {
    if (at >= commands.size()) {
      return "no further robot";
    }
    RobotCommand command = commands.get(at);
    return format(
        "robot %d, ahead %s, left %s, turn %s, kick %s, dribble %s, wheels %s",
        command.id(),
        command.velocity().linear().x(),
        command.velocity().linear().y(),
        command.velocity().angular(),
        command.kick().map(kick -> kick.speed() + (kick.chip() ? " chipped" : "")).orElse("none"),
        command.dribble(),
        command.wheels().speeds().stream().map(speed -> format("%.1f", speed)).toList());
  }
}
