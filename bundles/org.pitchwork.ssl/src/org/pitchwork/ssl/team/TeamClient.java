package org.pitchwork.ssl.team;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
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
  private volatile OptionalInt wantedKeeper = OptionalInt.empty();
  private volatile Optional<String> trouble = Optional.empty();
  private volatile Socket socket = new Socket();
  private volatile boolean closed;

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

  /** Asks for this keeper again and again, until told to ask for none. */
  public void askForKeeper(OptionalInt id) {
    if (!wantedKeeper.equals(id)) {
      wantedKeeper = id;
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
      Optional<String> refusal = conversation.register();
      trouble = refused("the team '" + team.name() + "'", refusal);
      while (refusal.isEmpty() && !closed && controller.equals(Optional.of(address))) {
        OptionalInt keeper = wantedKeeper;
        trouble =
            keeper.isPresent()
                ? refused(
                    "keeper " + keeper.getAsInt(), conversation.askForKeeper(keeper.getAsInt()))
                : refused("a ping", conversation.ping());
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
