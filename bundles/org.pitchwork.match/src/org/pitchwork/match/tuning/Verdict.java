package org.pitchwork.match.tuning;

import java.nio.file.Path;
import java.util.Map;
import org.pitchwork.match.tournament.Standings;

/**
 * How the winner of a search did against its start, on seeds that the search never saw.
 *
 * @param setup the winner's file
 * @param values the winner's, by key
 * @param gain its score in a match less the start's, seed by seed
 * @param goals the same for the goal difference alone
 * @param standings of the winner, then the start, against the opponents
 */
public record Verdict(
    Path setup, Map<String, Double> values, Estimate gain, Estimate goals, Standings standings) {
  /** What the interval allows one to say. */
  public enum Finding {
    BETTER,
    UNPROVEN,
    WORSE
  }

  public double valueOf(Axis axis) {
    return values.getOrDefault(axis.knob().key(), axis.knob().value());
  }

  public Finding finding() {
    if (gain.low() > 0) {
      return Finding.BETTER;
    }
    return gain.high() < 0 ? Finding.WORSE : Finding.UNPROVEN;
  }

  /** Returns the finding as advice. */
  public String sentence() {
    return switch (finding()) {
      case BETTER -> "The tuned team is better than the start.";
      case WORSE -> "The tuned team is worse than the start. Keep the start.";
      case UNPROVEN ->
          gain.low() == 0 && gain.high() == 0
              ? "The tuned team is no better: it scored the same as the start on every seed."
              : "The tuned team is not shown to be better: the difference may be chance. Keep the start, or raise --generations or --confirm.";
    };
  }
}
