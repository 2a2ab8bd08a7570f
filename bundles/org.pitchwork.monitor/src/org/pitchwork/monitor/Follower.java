package org.pitchwork.monitor;

import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.pitchwork.tree.Status;

/** Keeps up with one run of a program, over one connection. */
public final class Follower {
  /** Blackboards cost the program more than statuses do. */
  private static final long BOARD_PERIOD_MICROS = 200_000;

  private static final int MOST_BOARDS = 50;

  /** How far the program's stamp may lie outside the time between two requests. */
  private static final long CLOCK_SLACK_MICROS = 1_000_000;

  /** A run, by its publisher's identity, and when we first saw it. */
  record Run(String identity, History history, long startNanos) {}

  private final Publisher program;
  private final Run run;
  private final Observer observer;
  private final boolean recording;
  private final long recordingSince;
  private long askedAt;
  private long boardsAt = -BOARD_PERIOD_MICROS;

  /** Goes on with the known run if the program is still the same. */
  Follower(Publisher program, String source, Optional<Run> known, Observer observer)
      throws IOException {
    this.program = program;
    this.observer = observer;
    if (known.isPresent() && known.get().identity().equals(program.identity())) {
      run = known.get();
    } else {
      var history = new History(program.tree(source));
      run = new Run(program.identity(), history, System.nanoTime());
      observer.began(history.tree());
    }
    recordingSince = now();
    askedAt = recordingSince;
    recording = program.record();
  }

  /** Asks a wire once for all that a program tells, and returns that. */
  public static History sample(Wire wire, String source) throws IOException {
    var program = new Publisher(wire);
    var follower = new Follower(program, source, Optional.empty(), Observer.NONE);
    follower.readStatuses();
    follower.readBoards("", true);
    return follower.run.history();
  }

  Run run() {
    return run;
  }

  /**
   * Takes the transitions, and for the nodes without any, the statuses. Those make up for what
   * happened before we came, overflowed, or went to another monitor. Returns how many transitions
   * came.
   */
  int readStatuses() throws IOException {
    History history = run.history();
    long before = askedAt;
    askedAt = now();
    Publisher.State[] states = program.statuses(history.tree());
    List<Transition> transitions = recording ? program.transitions(history.tree()) : List.of();
    boolean lossy = !recording || transitions.size() >= Publisher.MOST_TRANSITIONS;
    if (lossy) {
      history.noteGap();
    }
    var changed = new BitSet();
    transitions.forEach(transition -> changed.set(transition.node().index()));
    Moment known = history.at(Long.MAX_VALUE);
    long start = transitions.isEmpty() ? askedAt : time(transitions.get(0), before);
    for (RemoteNode node : history.tree().nodes()) {
      Publisher.State state = states[node.index()];
      boolean missed =
          lossy
              && state.result() != Status.IDLE
              && state.result() != known.statusOrResult(node.index());
      if (!changed.get(node.index()) && missed) {
        add(new Transition(start, node, state.result()));
      }
      if (!changed.get(node.index()) && (missed || state.status() != known.status(node.index()))) {
        add(new Transition(start, node, state.status()));
      }
    }
    transitions.forEach(
        each -> add(new Transition(time(each, before), each.node(), each.status())));
    return transitions.size();
  }

  /** Reads the first blackboards and one more if that is due, and tells whether it was. */
  boolean readBoards(String wanted, boolean atOnce) throws IOException {
    if (!atOnce && now() - boardsAt < BOARD_PERIOD_MICROS) {
      return false;
    }
    boardsAt = now();
    List<String> all = run.history().tree().boards();
    var names = new LinkedHashSet<>(all.subList(0, Math.min(MOST_BOARDS, all.size())));
    if (all.contains(wanted)) {
      names.add(wanted);
    }
    program.blackboards(names).forEach(run.history()::note);
    return true;
  }

  private void add(Transition transition) {
    observer.changed(transition, run.history().add(transition));
  }

  /** Another monitor may set the program's stamps back to 0; then our own clock serves. */
  private long time(Transition transition, long earliest) {
    long stamped = recordingSince + transition.micros();
    boolean likely =
        stamped > earliest - CLOCK_SLACK_MICROS && stamped < now() + CLOCK_SLACK_MICROS;
    return likely ? stamped : askedAt;
  }

  private long now() {
    return (System.nanoTime() - run.startNanos()) / 1000;
  }
}
