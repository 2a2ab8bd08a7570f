package org.pitchwork.core.input;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;

/** Finds what the user probably meant by a misspelt name. */
public final class NearMatch {
  private static final int MOST_LISTED = 12;
  private static final int LONGEST_WORD = 256;

  /** Pairs of letters compared for one word, so that a generated file's names cost milliseconds. */
  private static final int MOST_WORK = 1_000_000;

  private NearMatch() {}

  /**
   * Returns the candidate that is fewest slips away, ignoring case, if any is close and does not
   * look like the name of something else.
   */
  public static Optional<String> closest(String word, Collection<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String typed = word.toLowerCase(Locale.ROOT);
    int fewest = mostSlips(typed) + 1;
    Optional<String> best = Optional.empty();
    int work = 0;
    for (String candidate : candidates) {
      if (work < MOST_WORK && Math.abs(candidate.length() - typed.length()) < fewest) {
        work += typed.length() * candidate.length();
        int slips = distance(typed, candidate.toLowerCase(Locale.ROOT));
        if (slips < fewest && isSlip(word, candidate)) {
          fewest = slips;
          best = Optional.of(candidate);
        }
      }
    }
    return best;
  }

  /**
   * Returns the end of a message: "; did you mean 'x'?", else the choices if they are few, else
   * nothing.
   */
  public static String hint(String word, Collection<String> candidates) {
    var sorted = new TreeSet<>(candidates);
    Optional<String> closest = closest(word, sorted);
    if (closest.isPresent()) {
      return "; did you mean '" + closest.get() + "'?";
    }
    boolean listed = !sorted.isEmpty() && sorted.size() <= MOST_LISTED;
    return listed ? "; the choices are " + String.join(", ", sorted) : "";
  }

  private static int mostSlips(String typed) {
    return Math.max(1, Math.min(4, (typed.length() + 1) / 3));
  }

  /** The words that two names share buy no slips in the others: max_speed is not min_speed. */
  private static boolean isSlip(String word, String candidate) {
    List<String> rest = Meanings.difference(word, candidate);
    String a = rest.get(0);
    String b = rest.get(1);
    return a.equals(b)
        || (distance(a, b) <= Math.max(mostSlips(a), mostSlips(b)) && !Meanings.differ(a, b));
  }

  /** Edit distance in which swapping two neighbours counts as one slip. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
