package org.pitchwork.system.radio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.drive.DriveKinematics;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.drive.holonomic.OmniDriveFactory;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.runtime.Beat;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.ssl.codec.VisionCodec;
import org.pitchwork.testkit.FakeContext;

/**
 * Two simulated robots in real time, each steered only by the C decoder. Their cameras send league
 * packets to a port on this computer.
 */
final class RobotsOnAField implements AutoCloseable {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
  private static final List<Integer> IDS = List.of(2, 5);
  private static final int WHEELS = 2;

  private final Simulator simulator = new Simulator(Division.B, Settings.defaults(), 1);
  private final VisionSource cameras = simulator.openVision();
  private final DriveKinematics drive = new OmniDriveFactory().create(new FakeContext());
  private final DatagramSocket socket = new DatagramSocket(0, LOOPBACK);
  private final Thread thread = new Thread(this::live, "robots-on-a-field");
  private final List<List<Integer>> accepted = new ArrayList<>();
  private final Firmware firmware;
  private final int visionPort;
  private volatile boolean closing;

  RobotsOnAField(Path folder) throws IOException, InterruptedException {
    firmware = new Firmware(folder);
    try (var probe = new DatagramSocket(0, LOOPBACK)) {
      visionPort = probe.getLocalPort();
    }
    lineUp();
    thread.start();
  }

  List<Integer> ids() {
    return IDS;
  }

  String visionAddress() {
    return "127.0.0.1:" + visionPort;
  }

  /** Puts the robots at their starting places. */
  synchronized void lineUp() {
    simulator.place(new Robot(TeamColor.BLUE, 2, Pose.of(-2, 1, 1), Twist.ZERO));
    simulator.place(new Robot(TeamColor.BLUE, 5, Pose.of(-2, -1, -2), Twist.ZERO));
  }

  synchronized Robot robot(int id) {
    return simulator.truth().robot(TeamColor.BLUE, id).orElseThrow();
  }

  /** Hands one robot a message from the air; returns its answer, if it has one. */
  synchronized List<byte[]> deliver(int id, byte[] message) {
    if (firmware.receive(id, millis(), message) != Firmware.Result.ACCEPTED) {
      return List.of();
    }
    if (id == IDS.get(0)) {
      accepted.add(firmware.current(id, millis()));
    }
    return List.of(firmware.telemetry(id, false));
  }

  /** Returns each command that the first robot has accepted, as {@link Firmware#current} does. */
  synchronized List<List<Integer>> accepted() {
    return List.copyOf(accepted);
  }

  static boolean isStop(List<Integer> command) {
    return command.stream().skip(1).allMatch(value -> value == 0);
  }

  @Override
  public void close() throws InterruptedException {
    closing = true;
    thread.join();
    socket.close();
    firmware.close();
  }

  private void live() {
    var beat = new Beat();
    while (!closing) {
      step();
      beat.await(Simulator.FRAME);
    }
  }

  private synchronized void step() {
    simulator.radio(TeamColor.BLUE).send(IDS.stream().map(this::motors).toList());
    simulator.advance(Simulator.FRAME);
    try {
      for (var packet : cameras.poll()) {
        byte[] bytes = VisionCodec.encode(packet.message());
        socket.send(new DatagramPacket(bytes, bytes.length, LOOPBACK, visionPort));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private RobotCommand motors(int id) {
    List<Integer> command = firmware.current(id, millis());
    var wheels = new WheelSpeeds(command.subList(1, 5).stream().map(unit -> unit / 16.0).toList());
    Twist velocity =
        command.get(0) == WHEELS
            ? drive.toBody(wheels)
            : Twist.of(command.get(1), command.get(2), command.get(3)).times(0.001);
    return new RobotCommand(id, velocity, wheels, Optional.empty(), 0);
  }

  private long millis() {
    return (long) (1000 * simulator.clock().now());
  }
}
