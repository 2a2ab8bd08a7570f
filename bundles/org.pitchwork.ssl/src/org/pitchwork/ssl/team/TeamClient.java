package org.pitchwork.ssl.team;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.ssl.net.Printable;

/**
 * Stays registered with the game controller, on a thread of its own. It connects again whenever the
 * connection breaks or the controller moves. No method waits for the network.
 */
public final class TeamClient implements AutoCloseable {
  /** The league's port for teams. */
  public static final int PORT = 10008;

  private static final int TIMEOUT_MILLIS = 3000;

  private final TeamIdentity team;
  private final Duration pause;
  private final Semaphore news = new Semaphore(0);
  private final Thread thread = new Thread(this::work, "game controller");
  private volatile Optional<InetSocketAddress> controller = Optional.empty();
  private final AtomicReference<OptionalInt> wantedKeeper =
      new AtomicReference<>(OptionalInt.empty());
  private final AtomicReference<OptionalInt> grantedKeeper =
      new AtomicReference<>(OptionalInt.empty());
  private final AtomicReference<Optional<Boolean>> substitution =
      new AtomicReference<>(Optional.empty());
  private volatile boolean playOn;
  private volatile Seat seat = Seat.NONE;
  private volatile Optional<String> trouble = Optional.empty();
  private volatile Socket socket = new Socket();
  private volatile boolean closed;

  /**
   * The advantage choice that the controller has; it forgets it with the connection. The thread's
   * own.
   */
  private boolean playsOn;

  /** Starts a client that leaves {@code pause} between two pings, requests or tries to connect. */
  public TeamClient(TeamIdentity team, Duration pause) {
    this.team = team;
    this.pause = pause;
    thread.setDaemon(true);
    thread.start();
  }

  /** Says where the controller is. */
  public void connectTo(InetSocketAddress address) {
    if (!controller.equals(Optional.of(address))) {
      controller = Optional.of(address);
      news.release();
    }
  }

  /**
   * Says where the controller has our name. It binds a connection to a colour for good, so any
   * change makes a new connection, and drops what was still to be asked.
   */
  public void sitAt(Seat now) {
    if (seat != now) {
      wantedKeeper.set(OptionalInt.empty());
      substitution.set(Optional.empty());
      seat = now;
      news.release();
    }
  }

  /** Asks for this keeper again and again, until it is granted or another or none is wanted. */
  public void askForKeeper(OptionalInt id) {
    if (!id.equals(wantedKeeper.getAndSet(id))) {
      news.release();
    }
  }

  /** Returns the keeper that has been granted since the last call. */
  public OptionalInt takeGrantedKeeper() {
    return grantedKeeper.getAndSet(OptionalInt.empty());
  }

  /** Asks once for a substitution, or to cancel it. */
  public void askForSubstitution(boolean wanted) {
    substitution.set(Optional.of(wanted));
    news.release();
  }

  /** Makes the advantage choice, now and on every later connection. */
  public void chooseAdvantage(boolean choice) {
    if (playOn != choice) {
      playOn = choice;
      news.release();
    }
  }

  /** Says why the team is not registered, or why its request was refused. */
  public Optional<String> trouble() {
    return trouble;
  }

  @Override
  public void close() {
    closed = true;
    thread.interrupt();
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void work() {
    try {
      while (!closed) {
        Optional<InetSocketAddress> address = controller;
        if (address.isPresent()) {
          visit(address.get());
        }
        rest();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void visit(InetSocketAddress address) throws InterruptedException {
    try (var connection = new Socket()) {
      socket = connection;
      connection.connect(address, TIMEOUT_MILLIS);
      connection.setSoTimeout(TIMEOUT_MILLIS);
      connection.setTcpNoDelay(true);
      var conversation = new Conversation(connection, team);
      Seat taken = seat;
      Optional<String> refusal = conversation.register(taken == Seat.BOTH_COLOURS);
      trouble = refused("the team '" + team.name() + "'", refusal);
      playsOn = false;
      while (refusal.isEmpty()
          && !closed
          && seat == taken
          && controller.equals(Optional.of(address))) {
        trouble = taken.isOurs() ? converse(conversation) : refused("a ping", conversation.ping());
        rest();
      }
    } catch (IOException e) {
      trouble =
          Optional.of(
              "not registered with the game controller at "
                  + Addresses.show(address)
                  + " ("
                  + e.getMessage()
                  + "); trying again");
    }
  }

  /** Sends what is wanted, or else a ping, and returns a refusal. */
  private Optional<String> converse(Conversation conversation) throws IOException {
    var answers = new ArrayList<Optional<String>>();
    boolean choice = playOn;
    if (choice != playsOn) {
      Optional<String> refusal = conversation.chooseAdvantage(choice);
      playsOn = refusal.isEmpty() ? choice : playsOn;
      answers.add(refused("the advantage choice", refusal));
    }
    Optional<Boolean> wanted = Objects.requireNonNull(substitution.get());
    if (wanted.isPresent()) {
      Optional<String> refusal = conversation.askForSubstitution(wanted.get());
      if (refusal.isEmpty()) {
        substitution.compareAndSet(wanted, Optional.empty());
      }
      answers.add(refused("the substitution request", refusal));
    }
    OptionalInt keeper = Objects.requireNonNull(wantedKeeper.get());
    if (keeper.isPresent()) {
      Optional<String> refusal = conversation.askForKeeper(keeper.getAsInt());
      if (refusal.isEmpty()) {
        grantedKeeper.set(keeper);
        wantedKeeper.compareAndSet(keeper, OptionalInt.empty());
      }
      answers.add(refused("keeper " + keeper.getAsInt(), refusal));
    }
    return answers.isEmpty()
        ? refused("a ping", conversation.ping())
        : answers.stream().flatMap(Optional::stream).findFirst();
  }

  private void rest() throws InterruptedException {
    if (news.tryAcquire(pause.toNanos(), TimeUnit.NANOSECONDS)) {
      news.drainPermits();
    }
  }

  private static Optional<String> refused(String what, Optional<String> refusal) {
    return refusal.map(
        reason -> "the game controller refuses " + what + ": " + Printable.of(reason));
  }
}
