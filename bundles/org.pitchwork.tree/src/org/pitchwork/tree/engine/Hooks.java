package org.pitchwork.tree.engine;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.script.BoundScript;

/** The pre- and post-conditions of one node. */
final class Hooks {
  /** A precondition, which gives its result when its script's truth is {@code when}. */
  private record Guard(BoundScript script, boolean when, Status result, String reason) {}

  private static final List<Hook> GUARDS =
      List.of(Hook.FAILURE_IF, Hook.SUCCESS_IF, Hook.SKIP_IF, Hook.WHILE);

  private final EnumMap<Hook, BoundScript> scripts;
  private final Guard[] guards;

  Hooks(Map<Hook, BoundScript> given) {
    scripts = new EnumMap<>(given);
    guards =
        given.entrySet().stream()
            .filter(e -> GUARDS.contains(e.getKey()))
            .sorted(Map.Entry.comparingByKey())
            .map(e -> guard(e.getKey(), e.getValue()))
            .toArray(Guard[]::new);
  }

  private static Guard guard(Hook hook, BoundScript script) {
    boolean when = hook != Hook.WHILE;
    Status result =
        switch (hook) {
          case FAILURE_IF -> Status.FAILURE;
          case SUCCESS_IF -> Status.SUCCESS;
          default -> Status.SKIPPED;
        };
    return new Guard(
        script, when, result, hook.attribute() + "=\"" + script.script().code() + "\" is " + when);
  }

  /**
   * Returns the result that replaces the node's tick, or null. Only _while is tested once it runs.
   */
  @Nullable Status before(TreeNode node) {
    Status status = node.status();
    if (status.isFinished()) {
      return null;
    }
    try {
      for (Guard guard : guards) {
        if ((status != Status.RUNNING || !guard.when()) && guard.script().test() == guard.when()) {
          node.noteReason(guard.reason());
          return guard.result();
        }
      }
      return null;
    } catch (InputException e) {
      node.report(e);
      return Status.FAILURE;
    }
  }

  void after(Status result) {
    run(result == Status.SUCCESS ? Hook.ON_SUCCESS : Hook.ON_FAILURE);
    run(Hook.POST);
  }

  void halted(TreeNode node) {
    try {
      run(Hook.ON_HALTED);
    } catch (InputException e) {
      node.report(e);
    }
  }

  Optional<String> ignoredWhileRunning() {
    for (Guard guard : guards) {
      if (guard.when() && holdsHarmlessly(guard.script())) {
        return Optional.of(
            guard.reason()
                + ", but it is tested only when the node starts; use _while to stop a running"
                + " node");
      }
    }
    return Optional.empty();
  }

  private static boolean holdsHarmlessly(BoundScript script) {
    try {
      return !script.script().assigns() && script.test();
    } catch (InputException e) {
      return false;
    }
  }

  private void run(Hook hook) {
    BoundScript script = scripts.get(hook);
    if (script != null) {
      script.run();
    }
  }
}
