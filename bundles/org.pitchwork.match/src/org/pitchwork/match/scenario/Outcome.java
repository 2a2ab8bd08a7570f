package org.pitchwork.match.scenario;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.pitchwork.match.Match;
import org.pitchwork.match.plot.Plot;
import org.pitchwork.match.plot.Trace;

/**
 * How a situation went.
 *
 * @param failures empty if everything held
 * @param seconds how long it ran
 * @param match as it ended, for its truth, calls and statistics
 */
public record Outcome(List<String> failures, double seconds, Match match, Trace trace) {
  private static final int MOST_TOLD = 20;

  public Outcome {
    failures = List.copyOf(failures);
  }

  public boolean held() {
    return failures.isEmpty();
  }

  /** Writes an SVG picture of the run. */
  public Outcome plot(Path file) {
    Plot.write(trace, 0, file);
    return this;
  }

  /** Returns the last things that happened, to explain a failure. */
  public List<String> story() {
    List<String> story = match.statistics().story(Situation.WARM_UP);
    return story.subList(Math.max(0, story.size() - MOST_TOLD), story.size());
  }

  /** Throws an {@link AssertionError} that tells the story, unless everything held. */
  public Outcome verify() {
    if (!held()) {
      var lines = new ArrayList<>(failures);
      lines.addAll(story());
      throw new AssertionError(String.join("\n  ", lines));
    }
    return this;
  }
}
