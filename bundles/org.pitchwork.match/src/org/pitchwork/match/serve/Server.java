package org.pitchwork.match.serve;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.match.Match;
import org.pitchwork.sim.settings.Words;
import org.pitchwork.ssl.codec.RefereeCodec;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.server.RobotControlService;
import org.pitchwork.ssl.server.SimulatorControlService;

/**
 * Connects a match to the network. All its work is done in {@link #tick}, on the caller's thread.
 */
public final class Server implements AutoCloseable {
  /** Seconds; much shorter than a frame, so that the delays are those that were set. */
  public static final double TICK = 1.0 / 300;

  /** After a longer hold-up the lost time is given up: a burst would leave teams no say in it. */
  private static final long MOST_LAG_NANOS = 50_000_000;

  private final Match match;
  private final Endpoints endpoints;
  private final Consumer<String> news;
  private final List<Port> ports = new ArrayList<>();
  private final Set<TeamColor> awaited = EnumSet.noneOf(TeamColor.class);
  private final Outlet outlet;
  private final VisionSource vision;
  private final RefereeSource referee;
  private long due = System.nanoTime();
  private long lostNanos;

  /**
   * Opens the ports.
   *
   * @param news takes lines for the user
   * @throws org.pitchwork.core.input.InputException if a port is busy
   */
  public Server(Match match, Endpoints endpoints, Consumer<String> news) {
    this.match = match;
    this.endpoints = endpoints;
    this.news = news;
    outlet = new Outlet(news);
    vision = match.simulator().openVision();
    referee = match.simulator().openReferee();
    var hands = new SimulatorHands(match.simulator(), this::heard);
    try {
      ports.add(new Port(endpoints.control(), new SimulatorControlService(hands)::answer));
      for (TeamColor team : TeamColor.values()) {
        var address = endpoints.teams().get(team);
        if (address != null) {
          ports.add(new Port(address, new RobotControlService(team, hands)::answer));
          awaited.add(team);
        }
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Tells whether every outside team has sent a command. */
  public boolean hasHeardAllTeams() {
    return awaited.isEmpty();
  }

  /** Answers the clients, plays one tick, and sends what cameras and referee have to say. */
  public void tick() throws IOException {
    for (Port port : ports) {
      port.serve();
    }
    match.advance(TICK);
    vision
        .poll()
        .forEach(got -> outlet.send(VisionCodec.encode(got.message()), endpoints.vision()));
    referee
        .poll()
        .forEach(got -> outlet.send(RefereeCodec.encode(got.message()), endpoints.referee()));
  }

  /** Waits until the next tick is due by the wall clock. */
  public void awaitTick() {
    due += (long) (TICK * 1e9);
    long late = System.nanoTime() - due;
    if (late > MOST_LAG_NANOS) {
      due += late;
      lostNanos += late;
    }
    for (long left = -late; left > 0; left = due - System.nanoTime()) {
      LockSupport.parkNanos(left);
    }
  }

  /** Returns the seconds that simulated time has fallen behind, on a computer that was busy. */
  public double secondsLost() {
    return lostNanos / 1e9;
  }

  @Override
  public void close() {
    ports.forEach(Port::close);
    outlet.close();
    vision.close();
    referee.close();
  }

  private void heard(TeamColor team) {
    if (awaited.remove(team)) {
      news.accept(Words.of(team) + " has connected");
    }
  }
}
