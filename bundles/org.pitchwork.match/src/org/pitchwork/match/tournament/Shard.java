package org.pitchwork.match.tournament;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pitchwork.core.input.InputException;

/** One of {@code count} equal shares of a tournament, numbered from 1. */
public record Shard(int number, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("(\\d{1,6})/(\\d{1,6})");

  /** Reads "3/8", or throws an {@link InputException}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (parts.matches()) {
      var shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.number >= 1 && shard.number <= shard.count) {
        return shard;
      }
    }
    throw new InputException("'" + text + "' is no shard; write i/n with i from 1 to n, as in 3/8");
  }

  /** Returns which of so many shards plays the plan's fixture with this index. */
  public static int numberOf(int fixture, int count) {
    return fixture % count + 1;
  }

  public List<Fixture> of(Plan plan) {
    List<Fixture> all = plan.fixtures();
    return IntStream.range(0, all.size())
        .filter(i -> numberOf(i, count) == number)
        .mapToObj(all::get)
        .toList();
  }
}
