package org.pitchwork.osgi.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;

/** One team keeps running while its real radios and their bundles come and go. */
class RadioSwapTest {
  private static final String TREE =
      "<root BTCPP_format='4'><BehaviorTree ID='Go'>"
          + "<MoveTo robot='0' spot='2;2' facing='9;9'/></BehaviorTree></root>";

  private final Plugins plugins = Framework.plugins();
  private Path folder;
  private RadioEnds ends;
  private TeamLoop team;
  private CycleReport report;
  private int localPort;
  private volatile long cycles;

  @BeforeEach
  void startOnXbee() throws IOException {
    folder = Files.createTempDirectory("pitchwork");
    Files.writeString(folder.resolve("go.xml"), TREE);
    ends = new RadioEnds(folder.resolve("tty"));
    try (var probe = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      localPort = probe.getLocalPort();
    }
    team = TeamLoop.builder(setup("xbee", ""), plugins).clock(this::now).vision(this::see).build();
    driveThrough("xbee");
  }

  @AfterEach
  void clearUp() throws IOException {
    team.close();
    ends.close();
    Files.deleteIfExists(folder.resolve("tty"));
    Files.delete(folder.resolve("go.xml"));
    Files.delete(folder);
  }

  @Test
  void aHundredSwapsThereAndBackLeakNoThreadAndNoPort() throws IOException {
    swap("xbee", "udp");
    swap("udp", "xbee");
    int files = openFiles();
    int threads = Thread.getAllStackTraces().size();
    for (int i = 0; i < 100; i++) {
      swap("xbee", "udp");
      swap("udp", "xbee");
      new DatagramSocket(localPort, InetAddress.getLoopbackAddress()).close();
      assertEquals(1, radioThreads());
    }
    // The framework's own pools may grow a little; a leak would add a hundred.
    assertFalse(openFiles() > files + 10, "open files");
    assertFalse(Thread.getAllStackTraces().size() > threads + 10, "threads");
    team.close();
    assertEquals(0, radioThreads());
  }

  @Test
  void stoppingOneRadiosBundleAndStartingAnothersMovesTheTeam() throws BundleException {
    Bundle xbee = Framework.bundle("org.pitchwork.radio.xbee");
    Bundle udp = Framework.bundle("org.pitchwork.radio.udp");
    try {
      udp.stop();
      xbee.stop();
      cycleUntil(() -> report.braking().equals(Optional.of("the radio plugin 'xbee' is gone")));
      assertEquals(0, radioThreads());
      udp.start(Bundle.START_ACTIVATION_POLICY);
      driveThrough("udp");
    } finally {
      udp.start(Bundle.START_ACTIVATION_POLICY);
      xbee.start(Bundle.START_ACTIVATION_POLICY);
    }
    driveThrough("xbee");
  }

  @Test
  void anUpdatedRadioLeavesNoClassLoaderBehind() throws Exception {
    ClassLoadersTest.assertFreed(
        () -> {
          swap("xbee", "udp");
          swap("udp", "xbee");
        },
        "radio.udp",
        "radio.xbee");
  }

  @Test
  void aCodecServiceReachesBothRadios() {
    var registration = Framework.context().registerService(RobotCodec.class, new Greeting(), null);
    try {
      for (String radio : List.of("udp", "xbee")) {
        team.apply(setup(radio, "codec = 'greeting'"));
        cycleUntil(() -> ends.take(radio).stream().anyMatch(m -> Arrays.equals(m, Greeting.HI)));
      }
    } finally {
      registration.unregister();
    }
  }

  private void swap(String from, String to) {
    team.apply(setup(to, ""));
    driveThrough(to);
    // The old radio is closed, but socat may still be passing on its last word, which must be a
    // stop.
    var rest = new ArrayList<byte[]>();
    Framework.await(
        () -> {
          rest.addAll(ends.take(from));
          return !rest.isEmpty() && !moves(rest.get(rest.size() - 1));
        });
  }

  private void driveThrough(String radio) {
    cycleUntil(() -> report.braking().equals(Optional.of("disarmed")));
    ends.take(radio);
    team.interlock().arm();
    cycleUntil(() -> ends.take(radio).stream().anyMatch(RadioSwapTest::moves));
  }

  private void cycleUntil(BooleanSupplier condition) {
    Framework.await(
        () -> {
          cycles++;
          report = team.cycle();
          return condition.getAsBoolean();
        });
  }

  private Setup setup(String radio, String more) {
    String udp = "127.0.0.1:" + ends.udpPort();
    String text =
        """
        rate = 10
        referee = { use = 'fixed', command = 'force-start' }
        safety = { fallback-radio = 'udp://%s' }
        [radio]
        use = '%s'
        %s
        %s
        """;
    String link =
        radio.equals("udp")
            ? "address = '" + udp + "'\nlocal-port = " + localPort
            : "api-mode = 1\nport = '" + folder.resolve("tty") + "'";
    return Setup.parse(text.formatted(udp, radio, link, more), plugins)
        .with(SetupKeys.TREE, folder.resolve("go.xml").toString());
  }

  private double now() {
    return cycles / 10.0;
  }

  private List<Received<VisionPacket>> see() {
    var robot =
        new RobotDetection(TeamColor.BLUE, 0, new Vec2(1, 1), Optional.of(Rotation.ZERO), 1);
    var frame = new CameraFrame(0, cycles, now(), now(), List.of(), List.of(robot));
    return List.of(new Received<>(now(), VisionPacket.of(frame)));
  }

  private static boolean moves(byte[] message) {
    return !Arrays.equals(message, 4, 10, new byte[6], 0, 6);
  }

  private static long radioThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().equals("pitchwork-radio"))
        .count();
  }

  private static int openFiles() {
    return new File("/dev/fd").list().length;
  }

  private static final class Greeting implements RobotCodec {
    static final byte[] HI = {'h', 'i'};

    @Override
    public String id() {
      return "greeting";
    }

    @Override
    public String description() {
      return "For tests.";
    }

    @Override
    public byte[] encode(List<RobotCommand> commands, long sequence) {
      return HI;
    }

    @Override
    public List<RobotFeedback> decode(byte[] message) {
      return List.of();
    }
  }
}
