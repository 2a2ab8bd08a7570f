package org.pitchwork.cli.match;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Outputs;
import org.pitchwork.cli.Progress;
import org.pitchwork.cli.SignalGuard;
import org.pitchwork.core.input.InputException;
import org.pitchwork.match.Contest;
import org.pitchwork.match.report.MatchPage;
import org.pitchwork.match.report.Scoresheet;
import org.pitchwork.match.statistics.Count;
import org.pitchwork.match.statistics.Statistics;
import org.pitchwork.sim.referee.Call;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;

/** The flags that say what is kept and told of a match, and the loop that plays it to its end. */
final class ResultOptions {
  private static final int MOST_WARNINGS = 5;

  @Option(
      names = "--record",
      paramLabel = "FILE",
      description = "Write a league log; gzipped if the name ends in .gz.")
  Optional<Path> record = Optional.empty();

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description = "Write an HTML page with the shot map, goals, passes, restarts and fouls.")
  Optional<Path> report = Optional.empty();

  @Option(names = "--events", description = "List every kick and call, with its time.")
  private boolean events;

  @Option(names = "--json", description = "Print the result as JSON.")
  boolean json;

  private volatile boolean interrupted;

  /** Refuses files that cannot be written, before the match. */
  void check(Path... inputs) {
    Stream.of(record, report)
        .flatMap(Optional::stream)
        .forEach(file -> Outputs.check(file, inputs));
    if (record.isPresent() && record.equals(report)) {
      throw new InputException("--report", 0, "names the same file as --record");
    }
  }

  /**
   * Returns a guard that has Ctrl-C end the match early, with its log whole and its result told.
   */
  SignalGuard guard() {
    return new SignalGuard(() -> interrupted = true);
  }

  /** Plays a match to its end; with {@code commenting}, each call is printed as it is made. */
  Scoreboard play(Contest match, double duration, Progress progress, boolean commenting) {
    record.ifPresent(match::record);
    long start = System.nanoTime();
    var sheet = new Scoresheet(match);
    List<Call> calls = match.referee().calls();
    for (int told = 0; !match.isOverBy(duration) && !interrupted; ) {
      match.step();
      for (; commenting && told < calls.size(); told++) {
        progress.println(calls.get(told).toString());
      }
      progress.show(match.shareDone(duration), sheet::line);
    }
    Optional<String> abandoned = match.abandoned().filter(unused -> !interrupted);
    match.finish();
    progress.close();
    return new Scoreboard(match, (System.nanoTime() - start) / 1e9, abandoned);
  }

  /**
   * Prints the result and writes the report.
   *
   * @param log the match's log, if not the one that was recorded here
   * @param more further fields of the JSON
   * @return the exit code
   */
  int tell(Scoreboard board, Optional<Path> log, Map<String, Object> more, CommandLine command) {
    PrintWriter out = command.getOut();
    Statistics statistics = board.match().statistics();
    statistics.events().stream()
        .filter(event -> event.count() == Count.SAFETY_STOPS)
        .limit(MOST_WARNINGS)
        .forEach(
            event ->
                command
                    .getErr()
                    .printf(
                        Locale.ROOT, "warning: at %.2f s %s%n", event.time(), event.describe()));
    if (json) {
      Map<String, Object> result = board.json(events);
      result.putAll(more);
      Json.println(out, result);
    } else {
      if (events) {
        statistics.story(0).forEach(out::println);
        out.println();
      }
      board.print(out);
    }
    out.flush();
    report.ifPresent(
        file -> Outputs.write(file, MatchPage.of(board.match(), log.or(() -> record))));
    board
        .abandoned()
        .ifPresent(why -> command.getErr().println("pitchwork: the match is abandoned: " + why));
    command.getErr().flush();
    return board.abandoned().isPresent() ? ExitCode.SOFTWARE : ExitCode.OK;
  }
}
