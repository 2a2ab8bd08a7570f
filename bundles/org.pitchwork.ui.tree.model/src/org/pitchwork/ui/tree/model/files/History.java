package org.pitchwork.ui.tree.model.files;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.Map;
import java.util.Optional;

/** The steps that can be undone and redone. A step may span files. */
final class History {
  private static final int MOST_STEPS = 1000;

  /** A parsed document takes about ten times its text, so this is some 200 MB. */
  private static final long MOST_CHARACTERS = 20_000_000;

  /** Some files' revisions, and what was shown. */
  record State(Map<OpenFile, Revision> revisions, Optional<Focus> focus) {}

  /**
   * One change.
   *
   * @param run equal for the keystrokes that make one step; else empty
   */
  record Step(String label, String run, State before, State after) {
    long characters() {
      return before.revisions().values().stream()
          .mapToLong(old -> old.text().text().length())
          .sum();
    }
  }

  private final Deque<Step> done = new ArrayDeque<>();
  private final Deque<Step> undone = new ArrayDeque<>();
  private boolean runIsOpen;

  void add(Step step) {
    done.addLast(step);
    undone.clear();
    runIsOpen = true;
    long characters = done.stream().mapToLong(Step::characters).sum();
    while (done.size() > MOST_STEPS || (done.size() > 1 && characters > MOST_CHARACTERS)) {
      characters -= done.removeFirst().characters();
    }
  }

  /** Takes the last step off, if a change of that run is to replace it. */
  Optional<Step> reopen(String run) {
    boolean continues =
        runIsOpen && !run.isEmpty() && !done.isEmpty() && done.getLast().run().equals(run);
    return continues ? Optional.of(done.removeLast()) : Optional.empty();
  }

  void endRun() {
    runIsOpen = false;
  }

  Optional<Step> next(boolean back) {
    return Optional.ofNullable((back ? done : undone).peekLast());
  }

  /** Goes a step back or on, and returns the state to restore. */
  Optional<State> move(boolean back) {
    endRun();
    Optional<Step> step = Optional.ofNullable((back ? done : undone).pollLast());
    step.ifPresent(back ? undone::addLast : done::addLast);
    return step.map(back ? Step::before : Step::after);
  }

  void forget(Collection<OpenFile> files) {
    done.removeIf(step -> !Collections.disjoint(step.before().revisions().keySet(), files));
    undone.removeIf(step -> !Collections.disjoint(step.before().revisions().keySet(), files));
  }
}
