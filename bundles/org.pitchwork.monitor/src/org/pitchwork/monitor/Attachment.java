package org.pitchwork.monitor;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.zeromq.ZMQException;

/** Follows whatever program answers at an address, on a thread of its own, until it is closed. */
public final class Attachment implements AutoCloseable {
  public static final int DEFAULT_PORT = 1667;

  /** The program turns all hooks off after 5 s of silence, so a loss must be noticed sooner. */
  private static final int PATIENCE_MILLIS = 3000;

  private static final int PARTING_MILLIS = 700;
  private static final int PARTING_TRIES = 3;
  private static final long PERIOD_NANOS = 20_000_000;
  private static final long BUSY_PERIOD_NANOS = 2_000_000;
  private static final long RETRY_NANOS = 500_000_000;

  /** How the program is attached to. */
  public enum Role {
    /** Reads statuses, and leaves a debugger's hooks alone. */
    WATCHER,
    /** Reads blackboards too, and owns the hooks. */
    DEBUGGER
  }

  private final InetSocketAddress address;
  private final String name;
  private final Role role;
  private final Observer observer;
  private final Marks marks = new Marks();
  private final Thread thread = new Thread(this::work, "pitchwork-monitor");
  private volatile Optional<Follower.Run> run = Optional.empty();
  private volatile Optional<History> previous = Optional.empty();
  private volatile boolean answering;
  private volatile boolean hasAnswered;
  private volatile boolean closed;
  private volatile String trouble = "";
  private volatile String boardTrouble = "";
  private volatile String board = "";

  private Attachment(InetSocketAddress address, Role role, Observer observer) {
    this.address = address;
    this.role = role;
    this.observer = observer;
    name = Addresses.show(address);
  }

  /** Starts; the program need not run yet. Throws an {@link InputException} for a bad address. */
  public static Attachment to(String address, Role role, Observer observer) {
    InetSocketAddress parsed =
        Addresses.parse(address.strip().replaceFirst("^tcp://", ""), DEFAULT_PORT);
    if (parsed.getPort() == 65_535) {
      throw new InputException("a publisher also takes the next port, so 65535 cannot be its own");
    }
    var attachment = new Attachment(parsed, role, observer);
    attachment.thread.setDaemon(true);
    attachment.thread.start();
    return attachment;
  }

  public String name() {
    return name;
  }

  /** Returns the newest run, which stays when its program has gone. */
  public Optional<History> history() {
    return run.map(Follower.Run::history);
  }

  /** Returns the run before the newest. */
  public Optional<History> previous() {
    return previous;
  }

  public Marks marks() {
    return marks;
  }

  public boolean isAnswering() {
    return answering;
  }

  /** Says how the connection stands. */
  public String describe() {
    if (answering) {
      boolean gaps = history().filter(history -> history.gaps() > 0).isPresent();
      return "Attached to "
          + name
          + "."
          + (gaps ? " It did not keep every transition; statuses make up for them." : "");
    }
    if (!trouble.isEmpty()) {
      return "Cannot follow " + name + ": " + trouble;
    }
    return (hasAnswered ? "The program has gone. Waiting for " : "Waiting for ") + name + ".";
  }

  /** Returns why the blackboards could not be read, or nothing. */
  public String boardTrouble() {
    return boardTrouble;
  }

  /** Asks for a blackboard beyond the first, which are always read. */
  public void watchBoard(String wanted) {
    board = wanted;
  }

  /** Takes our hooks out of the program, so that it runs on, and waits for that. */
  @Override
  public void close() {
    closed = true;
    LockSupport.unpark(thread);
    try {
      thread.join(2L * PATIENCE_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    try {
      while (!closed) {
        connect();
      }
    } finally {
      part();
    }
  }

  private void connect() {
    try (var wire = new ZeroMqWire(address, () -> closed ? 0 : PATIENCE_MILLIS)) {
      follow(new Publisher(wire));
    } catch (InputException | Publisher.Refusal | ZMQException e) {
      trouble = String.valueOf(e.getMessage());
      answering = false;
      LockSupport.parkNanos(closed ? 0 : RETRY_NANOS);
    } catch (IOException e) {
      trouble = "";
      answering = false;
      LockSupport.parkNanos(PERIOD_NANOS);
    } finally {
      answering = false;
      marks.forget();
    }
  }

  private void follow(Publisher program) throws IOException {
    // Any request turns the hooks of a debugger that died on again, and nobody would release them.
    if (role == Role.DEBUGGER || program.hasOrphanedHooks()) {
      program.removeAllHooks();
    }
    var follower = new Follower(program, name, run, observer);
    History history = follower.run().history();
    if (!history().equals(Optional.of(history))) {
      previous = history();
      marks.keepFor(history.tree());
    }
    run = Optional.of(follower.run());
    while (!closed) {
      long start = System.nanoTime();
      boolean busy = follower.readStatuses() > Publisher.MOST_TRANSITIONS / 4;
      if (role == Role.DEBUGGER) {
        debug(program, follower);
      }
      trouble = "";
      answering = true;
      hasAnswered = true;
      LockSupport.parkNanos(start + (busy ? BUSY_PERIOD_NANOS : PERIOD_NANOS) - System.nanoTime());
    }
  }

  private void debug(Publisher program, Follower follower) throws IOException {
    boolean stopped = marks.keepInStep(program, follower.run().history().tree());
    if (stopped) {
      follower.readStatuses();
    }
    try {
      boardTrouble = follower.readBoards(board, stopped) ? "" : boardTrouble;
    } catch (InputException | Publisher.Refusal e) {
      boardTrouble = String.valueOf(e.getMessage());
    }
  }

  /** On a new connection, since the old one may be waiting for a reply. */
  private void part() {
    for (int i = 0; i < PARTING_TRIES && marks.mayBeInProgram(); i++) {
      try (var wire = new ZeroMqWire(address, () -> PARTING_MILLIS)) {
        new Publisher(wire).removeAllHooks();
        return;
      } catch (IOException | InputException | ZMQException e) {
        // A program that we cannot reach turns its hooks off by itself.
      }
    }
  }
}
