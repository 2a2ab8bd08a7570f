package org.pitchwork.cli.run;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.vision.VisionSourceFactory;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.runtime.TeamBuilder;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Choice;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.ssl.net.UdpListener;

/**
 * Runs a team on a simulator's time instead of the wall clock: one cycle for each instant of
 * vision, whenever that comes. It is both the team's clock and its vision source.
 */
final class LockStep implements Clock, VisionSource {
  private static final long POLL_NANOS = 200_000;

  /** So many repeats of an instant that has been answered mean that the answer was lost. */
  private static final int REPEATS = 3;

  /** Seconds; a cycle that is run again must not be at the very same time. */
  private static final double MOMENT = 1e-6;

  /** Seconds; longer than a frame. A cycle is then due, whichever cameras are missing. */
  private static final double OVERDUE = 0.025;

  /** Real seconds of silence after which the simulator is gone; one that waits repeats itself. */
  private static final long GONE = 10;

  private final UdpListener inlet;
  private final Deque<VisionPacket> arrived = new ArrayDeque<>();
  private final List<VisionPacket> instant = new ArrayList<>();
  private final Set<Integer> cameras = new HashSet<>();
  private final Set<Integer> seen = new HashSet<>();
  private double captured = Double.NaN;
  private boolean answered;
  private int repeats;
  private double cycledAt;
  private volatile double now;
  private volatile boolean stopping;

  private LockStep(UdpListener inlet) {
    this.inlet = inlet;
  }

  /** Listens where the setup's vision arrives, or throws an {@link InputException}. */
  static LockStep open(Setup setup, Plugins plugins) {
    Choice vision = setup.choice(Slot.VISION);
    boolean simulated =
        plugins.require(Slot.RADIO, setup.choice(Slot.RADIO).id())
                instanceof RadioTransportFactory radio
            && radio.simulated();
    if (!vision.id().equals("udp") || !simulated) {
      throw new InputException(
          "--lock-step",
          0,
          "needs --vision udp://... and a simulator's radio; real robots do not wait");
    }
    var address = ((VisionSourceFactory) plugins.require(Slot.VISION, vision.id())).address();
    try {
      return new LockStep(
          UdpListener.open(
              Addresses.parse(vision.settings().get(address), 10_006),
              "",
              TeamBuilder.wallClock()));
    } catch (InputException e) {
      throw vision.locate(e);
    }
  }

  /**
   * Cycles until that many simulated seconds have passed, the simulator is gone, or {@link #stop}
   * is called.
   */
  void run(TeamLoop team, Consumer<CycleReport> listener, double seconds) {
    try (team) {
      for (long heardAt = System.nanoTime(); !stopping && now < seconds && !isGone(heardAt); ) {
        inlet.drain().forEach(got -> VisionCodec.decode(got.payload()).ifPresent(arrived::add));
        if (arrived.isEmpty()) {
          LockSupport.parkNanos(POLL_NANOS);
          continue;
        }
        if (takeInstant()) {
          cycledAt = now;
          listener.accept(team.cycle());
        }
        heardAt = System.nanoTime();
      }
    }
  }

  private boolean isGone(long heardAt) {
    return now > 0 && System.nanoTime() - heardAt > TimeUnit.SECONDS.toNanos(GONE);
  }

  /** Any thread. */
  void stop() {
    stopping = true;
  }

  /** Takes in what has arrived, until a cycle is due. */
  private boolean takeInstant() {
    while (!arrived.isEmpty()) {
      VisionPacket packet = arrived.removeFirst();
      packet.geometry().ifPresent(it -> it.cameras().forEach(camera -> cameras.add(camera.id())));
      if (packet.frame().isEmpty()) {
        instant.add(packet);
      } else if (take(packet, packet.frame().get())) {
        answered = true;
        return true;
      }
    }
    return false;
  }

  private boolean take(VisionPacket packet, CameraFrame frame) {
    double step = frame.capturedAt() - captured;
    if (step != 0) {
      // A simulator that starts again goes back in time; the team's clock does not.
      pass(step > 0 ? step : MOMENT);
      captured = frame.capturedAt();
      seen.clear();
      answered = false;
      repeats = 0;
    }
    cameras.add(frame.camera());
    if (seen.add(frame.camera())) {
      instant.add(packet);
      return !answered && (seen.containsAll(cameras) || now - cycledAt > OVERDUE);
    }
    // While the simulator waits for the other team to start, it repeats the first instant.
    boolean lost = now > MOMENT && ++repeats % (REPEATS * cameras.size()) == 0;
    pass(answered && lost ? MOMENT : 0);
    return !answered || lost;
  }

  /** Only the cycle's thread writes the time; the listeners' threads read it. */
  private void pass(double seconds) {
    double later = now + seconds;
    now = later;
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public List<Received<VisionPacket>> poll() {
    List<Received<VisionPacket>> packets =
        instant.stream().map(it -> new Received<>(now, it)).toList();
    instant.clear();
    return packets;
  }

  @Override
  public void close() {
    inlet.close();
  }
}
