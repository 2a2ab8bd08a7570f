package org.pitchwork.monitor;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.pitchwork.tree.Status;

/**
 * The user's breakpoints and forced results, which outlast the program's restarts. Any thread sets
 * them; the attachment's brings the program into step.
 */
public final class Marks {
  private record Resume(RemoteNode node, Status result) {}

  private final Map<Long, Mark> wanted = new ConcurrentHashMap<>();
  private final AtomicReference<Optional<Resume>> resume = new AtomicReference<>(Optional.empty());
  private volatile Optional<RemoteNode> stopped = Optional.empty();
  private volatile boolean withheld;

  // The attachment's own.
  private final Map<RemoteNode, Mark> inserted = new HashMap<>();
  private boolean touched;

  public Mark of(RemoteNode node) {
    return wanted.getOrDefault(node.key(), Mark.NONE);
  }

  public void set(RemoteNode node, Mark mark) {
    wanted.compute(node.key(), (key, old) -> mark == Mark.NONE ? null : mark);
  }

  public void clear() {
    wanted.clear();
  }

  public int count() {
    return wanted.size();
  }

  /** Returns the node before whose tick the program waits. */
  public Optional<RemoteNode> stopped() {
    return stopped;
  }

  /** Tells whether breakpoints wait because the program's second port cannot be heard. */
  public boolean areWithheld() {
    return withheld;
  }

  /** Lets a stopped program go on, with the node's own tick or with a result in its place. */
  public void resume(Mark instead) {
    stopped.ifPresent(node -> resume.set(Optional.of(new Resume(node, instead.result()))));
  }

  /** Tells whether the program may hold a hook of ours. */
  boolean mayBeInProgram() {
    return touched;
  }

  /** Notes that what the program holds is unknown, or nothing. */
  void forget() {
    inserted.clear();
    stopped = Optional.empty();
    resume.set(Optional.empty());
  }

  /** Drops the marks of nodes that a changed tree no longer has. */
  void keepFor(RemoteTree tree) {
    wanted
        .keySet()
        .retainAll(tree.nodes().stream().map(RemoteNode::key).collect(Collectors.toSet()));
  }

  /** Returns whether the program has just stopped. */
  boolean keepInStep(Publisher program, RemoteTree tree) throws IOException {
    Set<Integer> reached = program.reached();
    Optional<RemoteNode> hit =
        inserted.keySet().stream()
            .filter(node -> inserted.get(node) == Mark.BREAK && reached.contains(node.uid()))
            .findFirst();
    stopped = hit.or(() -> stopped);
    boolean hears = program.hearsNotices();
    withheld = !hears && wanted.containsValue(Mark.BREAK);
    for (RemoteNode node : tree.nodes()) {
      Mark mark = of(node) == Mark.BREAK && !hears ? Mark.NONE : of(node);
      if (mark != inserted.getOrDefault(node, Mark.NONE)) {
        replace(program, node, mark);
      }
    }
    // An unlock for a node that does not wait would let its next stop pass.
    Optional<Resume> asked =
        resume.getAndSet(Optional.empty()).filter(each -> stopped.equals(Optional.of(each.node())));
    if (asked.isPresent()) {
      stopped = Optional.empty();
      program.unlock(asked.get().node(), asked.get().result());
    }
    return hit.isPresent();
  }

  /**
   * A forced result overwrites the old hook, so that no real tick slips through. A breakpoint is
   * made anew, as a hook that was overwritten may let its first stop pass.
   */
  private void replace(Publisher program, RemoteNode node, Mark mark) throws IOException {
    stopped = stopped.filter(at -> !at.equals(node));
    if (inserted.remove(node) != null && mark.result() == Status.SKIPPED) {
      program.remove(node);
    }
    if (mark != Mark.NONE) {
      touched = true;
      program.insert(node, mark);
      inserted.put(node, mark);
    }
  }
}
