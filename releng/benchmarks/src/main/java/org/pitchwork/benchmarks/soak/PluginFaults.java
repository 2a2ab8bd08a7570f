package org.pitchwork.benchmarks.soak;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.pitchwork.api.stage.Status;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Choice;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.tree.NodeLibrary;

/** Plugins that are swapped, vanish or throw. */
final class PluginFaults implements AutoCloseable {
  /** Seconds for which a throw must keep the robots braked. */
  private static final double HOLD = 0.25;

  private final Venue venue;
  private final Dice dice;

  /** Where the shipped radios send. It is never read. */
  private final DatagramSocket sink = new DatagramSocket(0, InetAddress.getLoopbackAddress());

  PluginFaults(Venue venue, Dice dice) throws IOException {
    this.venue = venue;
    this.dice = dice;
  }

  Fault in(Slot<?> slot) throws IOException {
    Choice usual = venue.team.setup().choice(slot);
    Bundle bundle = venue.bundle(slot.service(), usual.id());
    switch (dice.below(4)) {
      case 0 -> {
        bundle.stop();
        // A team does not ask these while no robot has a place to go.
        boolean idle = slot.equals(Slot.PLANNER) || slot.equals(Slot.CONTROLLER);
        return new Fault(slot.name() + ": plugin vanishes", () -> !idle, bundle::start);
      }
      case 1 -> {
        return throwing(slot, bundle);
      }
      default -> {
        return swapped(slot, usual);
      }
    }
  }

  Fault inNodes() {
    String id = dice.oneOf(List.of("soccer", "standard", "navigation"));
    Bundle bundle = venue.bundle(NodeLibrary.class, id);
    if (dice.chance(0.5)) {
      bundle.stop();
      return new Fault("tree: node library vanishes", () -> id.equals("soccer"), bundle::start);
    }
    bundle.startBroken(new Saboteur(dice.oneOf(List.of("nodeTypes", "constants", "resource")), 1));
    return Fault.bearable("tree: node library throws", bundle::start);
  }

  @Override
  public void close() {
    sink.close();
  }

  private Fault throwing(Slot<?> slot, Bundle bundle) {
    String method = dice.oneOf(List.of("create", "close", Saboteur.WORK, Saboteur.WORK));
    var saboteur = new Saboteur(method, dice.chance(0.7) ? 1 : 0.01);
    bundle.startBroken(saboteur);
    boolean cutsLink = slot.equals(Slot.RADIO) && method.equals(Saboteur.WORK);
    if (cutsLink) {
      venue.air.spoil(0, Status.OK);
    }
    return new Fault(
        slot.name() + ": plugin throws",
        () -> !method.equals("close") && venue.now() - saboteur.thrownAt < HOLD,
        () -> {
          bundle.start();
          if (cutsLink) {
            venue.air.mend();
          }
        });
  }

  /** The other plugin may then vanish too, so that the slot's default must stand in. */
  private Fault swapped(Slot<?> slot, Choice usual) throws IOException {
    String keys = slot.isLink() ? dice.oneOf(links(slot)) : use(dice.oneOf(others(slot)));
    Choice other = Setup.parse("[" + slot.name() + "]\n" + keys, venue.installed).choice(slot);
    venue.team.apply(venue.team.setup().with(slot, other));
    Bundle bundle = venue.bundle(slot.service(), other.id());
    if (dice.chance(0.2)) {
      bundle.stop();
    }
    // Every other radio is disarmed or leads nowhere, and the shipped vision hears nothing.
    boolean stops =
        slot.equals(Slot.RADIO) || (slot.equals(Slot.VISION) && !other.id().equals(Links.SPARE));
    return new Fault(
        slot.name() + ": swapped for " + other.id(),
        () -> stops,
        () -> {
          bundle.start();
          venue.team.apply(venue.team.setup().with(slot, usual));
        });
  }

  private List<String> others(Slot<?> slot) {
    return venue.installed.all(slot.service()).stream()
        .map(Plugin::id)
        .filter(id -> !id.equals(slot.defaultId()))
        .toList();
  }

  /** The shipped links among these have sockets and threads to leak. */
  private List<String> links(Slot<?> slot) throws IOException {
    int port = slot.equals(Slot.RADIO) ? sink.getLocalPort() : freePort();
    String at = "address = '127.0.0.1:" + port + "'\n";
    var links = new ArrayList<>(List.of(use(Links.SPARE), use("udp") + at));
    if (slot.equals(Slot.RADIO)) {
      links.add(use("ssl-sim") + at);
      links.add(use("grsim") + at + "status-port = 0");
    } else if (slot.equals(Slot.VISION)) {
      links.add(use("tracked") + at + "geometry-port = 0");
    } else {
      links.add(use("fixed") + "command = 'stop'");
    }
    return links;
  }

  private static String use(String id) {
    return "use = '" + id + "'\n";
  }

  private static int freePort() throws IOException {
    try (var probe = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }

  /** Throws in a share of the calls to one method. */
  private final class Saboteur implements Consumer<String> {
    /** Stands for every method of a stage but {@code close}. */
    static final String WORK = "work";

    private static final List<String> NO_WORK =
        List.of("id", "description", "settings", "simulated", "address", "create", "close");

    private final String method;
    private final double share;
    double thrownAt = Double.NEGATIVE_INFINITY;

    Saboteur(String method, double share) {
      this.method = method;
      this.share = share;
    }

    @Override
    public void accept(String called) {
      boolean meant = method.equals(WORK) ? !NO_WORK.contains(called) : method.equals(called);
      if (meant && dice.chance(share)) {
        thrownAt = venue.now();
        switch (dice.below(3)) {
          case 0 -> throw new IllegalStateException("sabotage");
          case 1 -> throw new NoClassDefFoundError("sabotage");
          default -> throw new StackOverflowError("sabotage");
        }
      }
    }
  }
}
