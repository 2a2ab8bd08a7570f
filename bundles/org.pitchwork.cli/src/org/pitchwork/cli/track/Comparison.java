package org.pitchwork.cli.track;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.world.Robot;
import org.pitchwork.cli.Table;
import org.pitchwork.recording.survey.LogTracking;
import org.pitchwork.recording.survey.TrackerScore;
import org.pitchwork.recording.survey.TrackerScore.Distances;
import org.pitchwork.runtime.setup.Choice;

/** Scores two trackers on the same frames, and prints them side by side. */
final class Comparison implements Consumer<LogTracking.Moment> {
  private final List<Choice> choices;
  private final TrackerScore first = new TrackerScore();
  private final TrackerScore second = new TrackerScore();
  private final Distances robotsApart = new Distances();
  private final Distances ballsApart = new Distances();

  Comparison(List<Choice> choices) {
    this.choices = choices;
  }

  @Override
  public void accept(LogTracking.Moment moment) {
    first.add(moment, 0);
    second.add(moment, 1);
    Estimate one = moment.estimates().get(0).orElseThrow();
    moment.estimates().get(1).ifPresent(other -> measureApart(one, other));
  }

  void print(PrintWriter out) {
    var table = new Table().row("", choices.get(0).id(), choices.get(1).id());
    String ahead = ", " + TrackerScore.FORECAST + " s ahead";
    row(table, "robot forecast miss" + ahead, score -> spread(score.robotForecast));
    row(table, "ball forecast miss" + ahead, score -> spread(score.ballForecast));
    row(table, "robot from its detections", score -> spread(score.robotFromDetection));
    row(table, "ball jumps", score -> String.valueOf(score.ballJumps()));
    row(table, "robots lost", score -> String.valueOf(score.robotsLost()));
    row(
        table,
        "time a frame, warm-up included",
        score -> String.format(Locale.ROOT, "%.3f ms", 1e3 * score.secondsPerFrame()));
    table.print(out);
    out.println();
    out.println(
        "They differ by "
            + spread(robotsApart)
            + " on robots and by "
            + spread(ballsApart)
            + " on the ball.");
    out.println("Lengths are the median / 95th percentile.");
  }

  private void measureApart(Estimate one, Estimate other) {
    for (Robot robot : one.robots()) {
      TrackerScore.find(other, robot.team(), robot.id())
          .ifPresent(same -> robotsApart.add(same.position().distanceTo(robot.position())));
    }
    if (one.ball().isPresent() && other.ball().isPresent()) {
      ballsApart.add(one.ball().get().position().distanceTo(other.ball().get().position()));
    }
  }

  private void row(Table table, String name, Function<TrackerScore, String> cell) {
    table.row(name, cell.apply(first), cell.apply(second));
  }

  private static String spread(Distances distances) {
    double median = distances.percentile(50);
    return Double.isNaN(median)
        ? "-"
        : String.format(
            Locale.ROOT, "%.1f / %.1f mm", 1e3 * median, 1e3 * distances.percentile(95));
  }
}
