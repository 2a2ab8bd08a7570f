package org.pitchwork.testkit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.pitchwork.api.stage.Stage;
import org.pitchwork.api.stage.StageFactory;

/** Tries promises one by one, and gathers those that break. */
final class Promises {
  private final Supplier<FakeContext> contexts;
  private final Map<String, Throwable> broken = new LinkedHashMap<>();

  Promises(Supplier<FakeContext> contexts) {
    this.contexts = contexts;
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }

  void check(String promise, Runnable trial) {
    try {
      trial.run();
    } catch (RuntimeException | AssertionError e) {
      broken.put(promise, e);
    }
  }

  /** Tries a promise on a stage of its own. */
  <T extends Stage> void check(
      String promise, StageFactory<T> factory, BiConsumer<T, FakeContext> trial) {
    check(
        promise,
        () -> {
          FakeContext context = contexts.get();
          try (T stage = factory.create(context)) {
            trial.accept(stage, context);
          }
        });
  }

  /** Runs two stages, one after the other, and compares their answers. */
  <T extends Stage> void checkRepeats(
      StageFactory<T> factory, BiFunction<T, FakeContext, List<?>> run) {
    var answers = new ArrayList<List<?>>();
    for (int i = 0; i < 2; i++) {
      check(
          "It repeats itself, given the same seed and clock",
          factory,
          (stage, context) -> {
            answers.add(run.apply(stage, context));
            require(
                answers.stream().allMatch(answers.get(0)::equals),
                "two runs differ; look for static state, another clock or another random source");
          });
    }
  }

  void verify(String plugin) {
    if (broken.isEmpty()) {
      return;
    }
    var text = new StringBuilder(plugin + " breaks its contract:");
    broken.forEach(
        (promise, why) ->
            text.append("\n  ")
                .append(promise)
                .append(": ")
                .append(why instanceof AssertionError ? why.getMessage() : "it threw " + why));
    var error = new AssertionError(text.toString());
    broken.values().stream()
        .filter(RuntimeException.class::isInstance)
        .forEach(error::addSuppressed);
    throw error;
  }
}
