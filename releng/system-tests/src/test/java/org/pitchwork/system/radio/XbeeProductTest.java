package org.pitchwork.system.radio;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.system.Await;
import org.pitchwork.system.Product;

/** The built product, jSerialComm, a pseudo-terminal, an emulated XBee and the C decoder. */
class XbeeProductTest {
  private static final String TREE =
      """
      <root BTCPP_format="4">
        <BehaviorTree ID="Go">
          <Parallel success_count="2" failure_count="2">
            <MoveTo robot="2" spot="1;1.5" tolerance="0"/>
            <MoveTo robot="5" spot="0.5;-1" tolerance="0"/>
          </Parallel>
        </BehaviorTree>
      </root>
      """;

  @TempDir Path folder;
  private Path port;
  private RobotsOnAField field;
  private XbeeEmulator xbee;
  private Product product;

  @BeforeEach
  void plugIn() throws IOException, InterruptedException {
    port = folder.resolve("ttyXBEE");
    field = new RobotsOnAField(folder);
    xbee = new XbeeEmulator(port, field);
    Files.writeString(folder.resolve("go.xml"), TREE);
  }

  @AfterEach
  void clearUp() throws InterruptedException {
    if (product != null) {
      product.close();
    }
    xbee.close();
    field.close();
  }

  @Test
  void robotsReachTheirGoalsDespiteFaultsAndAPulledPortAndStopOnSigterm() throws Exception {
    writeSetup("channel = 15\naddresses = ['2=5002', '5=5005']");
    product = Product.start(folder, "run", "team.toml", "--console", "--no-record");
    await(() -> field.accepted().size() > 30);
    assertThat(field.accepted()).allMatch(RobotsOnAField::isStop);
    assertThat(product.err()).contains("starts disarmed");
    assertThat(xbee.channel()).isEqualTo(15);
    type("arm");
    await(this::arrived);
    assertThat(xbee.unreadable()).isZero();

    xbee.withFaults(0.1);
    field.lineUp();
    await(() -> speed() > 1);
    xbee.close();
    await(() -> speed() < 0.01 && product.err().contains("(reconnecting)"));
    assertThat(arrived()).isFalse();
    xbee = new XbeeEmulator(port, field).withFaults(0.1);
    await(() -> arrived() && xbee.channel() == 15);

    xbee.withFaults(0);
    assertStopsOn("TERM");
  }

  @Test
  void aSavedSetupMovesTheTeamToTheXbeeAndRobotsStopOnEnterAndOnSigint() throws Exception {
    try (var nobody = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      writeSetup("ssl-sim", "address = ':" + nobody.getLocalPort() + "'");
      product = Product.start(folder, "run", "team.toml", "--console", "--no-record");
      await(() -> product.err().contains("2 of our robots in view"));
      writeSetup("codex = 'wheels'");
      await(() -> product.err().contains("the setup from before keeps running"));
      assertThat(product.err()).contains("team.toml:", "did you mean 'codec'?");
      writeSetup("codec = 'wheels'");
      await(() -> field.accepted().size() > 30);
    }
    assertThat(field.accepted()).allMatch(RobotsOnAField::isStop);
    type("arm");
    await(() -> speed() > 0.5);
    type("");
    await(() -> speed() < 0.01 && product.err().contains("robots stopped: emergency stop"));
    type("release\narm");
    await(this::arrived);
    assertStopsOn("INT");
  }

  @Test
  void radioTestSpinsEachWheelInTurnAndShowsWhatCameBack() throws IOException {
    writeSetup("codec = 'wheels'");
    Product.Result result =
        Product.run(folder, "radio", "test", "team.toml", "--robot=2", "--seconds=0.4", "--arm");
    assertThat(result.exit()).as("%s", result).isZero();
    assertThat(result.out())
        .contains("wheel 1 at +30 rad/s: pushes back, left, counter-clockwise", "xbee/channel: 12")
        .containsPattern("2 +no +15.2 V +80 % +-40 dBm");
    assertThat(
            field.accepted().stream()
                .filter(command -> !RobotsOnAField.isStop(command))
                .map(command -> command.subList(1, 5).stream().map(Integer::signum).toList())
                .distinct())
        .startsWith(
            List.of(1, 0, 0, 0), List.of(0, 1, 0, 0), List.of(0, 0, 1, 0), List.of(0, 0, 0, 1));
    assertThat(field.accepted()).last().matches(RobotsOnAField::isStop);
  }

  /** The stops must come through the port, not from the robots' own watchdog. */
  private void assertStopsOn(String signal) throws IOException, InterruptedException {
    field.lineUp();
    await(() -> speed() > 1);
    String pid = String.valueOf(product.process().pid());
    assertThat(new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + pid).start().waitFor())
        .isZero();
    assertThat(product.await().out()).contains("robot commands");
    List<List<Integer>> accepted = field.accepted();
    assertThat(accepted.subList(accepted.size() - 5, accepted.size()))
        .allMatch(RobotsOnAField::isStop);
    await(() -> speed() < 0.01);
    assertThat(arrived()).isFalse();
  }

  private void writeSetup(String xbeeSettings) throws IOException {
    writeSetup("xbee", "port = '" + port + "'\n" + xbeeSettings);
  }

  private void writeSetup(String radio, String settings) throws IOException {
    String setup =
        """
        tree = 'go.xml'
        vision = { use = 'udp', address = '%s' }
        referee = { use = 'fixed', command = 'force-start' }
        [radio]
        use = '%s'
        %s
        """;
    Files.writeString(
        folder.resolve("team.toml"), setup.formatted(field.visionAddress(), radio, settings));
  }

  private void type(String line) throws IOException {
    product.process().getOutputStream().write((line + "\n").getBytes(US_ASCII));
    product.process().getOutputStream().flush();
  }

  private void await(BooleanSupplier condition) {
    Await.until(condition, () -> product.err() + field.robot(2) + "\n" + field.robot(5));
  }

  private double speed() {
    return field.robot(2).velocity().linear().length();
  }

  private boolean arrived() {
    return restsAt(field.robot(2), new Vec2(1, 1.5)) && restsAt(field.robot(5), new Vec2(0.5, -1));
  }

  private static boolean restsAt(Robot robot, Vec2 goal) {
    return robot.position().distanceTo(goal) < 0.05 && robot.velocity().linear().length() < 0.1;
  }
}
