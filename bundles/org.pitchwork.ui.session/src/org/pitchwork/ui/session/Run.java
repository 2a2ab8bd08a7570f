package org.pitchwork.ui.session;

import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.safety.Interlock;
import org.pitchwork.runtime.setup.Setup;

/**
 * Something that makes snapshots on a thread of its own. Methods are for any thread unless said.
 */
abstract class Run {
  private static final int MOST_ORDERS = 10_000;

  final Mode mode;
  final Journal journal;
  final History history = new History();

  /** Why it could not start or has ended by itself; empty while all is well. */
  volatile String trouble = "";

  /** Is set before it starts. */
  List<BiConsumer<Backstage, Snapshot>> observers = List.of();

  private final BlockingQueue<Consumer<Backstage>> orders = new LinkedBlockingQueue<>(MOST_ORDERS);
  private final Thread thread = new Thread(this::guardedLoop, "pitchwork-session");
  private volatile boolean ending;

  Run(Mode mode, Journal journal) {
    this.mode = mode;
    this.journal = journal;
  }

  /** Works until {@link #isEnding}, then leaves the robots standing and releases everything. */
  abstract void loop();

  Backstage backstage() {
    return Backstage.EMPTY;
  }

  List<Interlock> interlocks() {
    return backstage().teams().values().stream().map(TeamLoop::interlock).toList();
  }

  /** Returns the team to watch first, given the colour in the setup. */
  TeamColor team(TeamColor ours) {
    Set<TeamColor> teams = backstage().teams().keySet();
    return teams.contains(ours) ? ours : teams.stream().findFirst().orElse(ours);
  }

  /** Returns the layers that a team has offered so far. */
  List<String> layers(TeamColor watched) {
    return backstage().team(watched).map(TeamLoop::layerNames).orElse(List.of());
  }

  /** Tells whether it wants a layer in this cycle, seen or not. Control thread only. */
  boolean records(String layer) {
    return false;
  }

  /** Takes up a changed setup; returns false if it must be started anew for that. */
  boolean apply(Setup setup) {
    return true;
  }

  /** Tells whether its time passes. */
  boolean isRunning() {
    return true;
  }

  /** Lets time pass at a multiple of real time, or holds it at 0, if it is ours to hold. */
  void pace(double speed) {}

  /** Lets one frame of held time pass. */
  void step() {}

  /** Returns the first time that can be shown. */
  double firstTime() {
    return history.earliest().time();
  }

  /** Returns where the cursor stands at first. */
  double openingTime() {
    return firstTime();
  }

  /** Returns the last time that can be shown. */
  double lastTime() {
    return history.latest().time();
  }

  /** Asks for the snapshot at a time, and returns whether the history has it. */
  boolean fetch(double time) {
    return true;
  }

  List<Marker> markers() {
    return history.markers();
  }

  final void order(Consumer<Backstage> order) {
    if (!orders.offer(order)) {
      journal.add(Status.Level.WARNING, "session", "a command was dropped, since the cycle hangs");
    }
  }

  /** Carries out the waiting orders, and returns whether there were any. Control thread only. */
  final boolean obey() {
    int waiting = orders.size();
    for (int i = 0; i < waiting; i++) {
      try {
        orders.remove().accept(backstage());
      } catch (RuntimeException e) {
        journal.fail("command", e);
      }
    }
    return waiting > 0;
  }

  /** Lets the observers, and then the views, see a cycle. Control thread only. */
  final void show(Snapshot snapshot) {
    for (BiConsumer<Backstage, Snapshot> observer : List.copyOf(observers)) {
      try {
        observer.accept(backstage(), snapshot);
      } catch (RuntimeException e) {
        // It would fail again in every cycle, and must not end the run.
        observers.remove(observer);
        journal.fail("view", e);
      }
    }
    history.add(snapshot);
  }

  final void start() {
    thread.setDaemon(true);
    thread.start();
  }

  final boolean isEnding() {
    return ending;
  }

  /** Asks the loop to end. */
  void end() {
    ending = true;
  }

  /** Waits until the loop has ended, but not for ever, since a plugin may hang. */
  final void await() {
    try {
      thread.join(15_000);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void guardedLoop() {
    try {
      loop();
    } catch (RuntimeException | LinkageError e) {
      trouble =
          e instanceof InputException
              ? String.valueOf(e.getMessage())
              : "The run has failed; see the log";
      journal.fail(Words.lower(mode), e);
    }
  }
}
