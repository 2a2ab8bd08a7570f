package org.pitchwork.benchmarks.fuzz;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The choices that a grammar makes. */
record Dice(Random random) {
  int below(int bound) {
    return random.nextInt(bound);
  }

  boolean oneIn(int count) {
    return below(count) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** Picks one of some words that have spaces between them. */
  String word(String choices) {
    return pick(List.of(choices.split(" ")));
  }

  /** Joins from none to {@code most} parts. */
  String some(int most, String between, Supplier<String> part) {
    return Stream.generate(part).limit(below(most + 1)).collect(Collectors.joining(between));
  }
}
