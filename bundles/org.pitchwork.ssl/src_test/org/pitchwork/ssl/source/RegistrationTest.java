package org.pitchwork.ssl.source;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.ssl.Packet;
import org.pitchwork.testkit.FakeContext;

class RegistrationTest {
  private static final int STOP = 1;
  private static final int FORCE_START = 3;

  /** The bytes that PKCS #8 puts before the key of PKCS #1. */
  private static final int WRAPPING = 26;

  private final Loopback wire = new Loopback();
  private final FakeContext context =
      new FakeContext()
          .set(UdpRefereeFactory.UDP.address(), wire.address())
          .set(Registration.TEAM_NAME, "Blau");

  private String yellow = "Gelb";
  private String blue = "Blau";
  private List<Integer> inView = List.of();
  @TempDir Path folder;

  RegistrationTest() throws IOException {}

  @AfterEach
  void closeWire() {
    wire.close();
  }

  @Test
  void registersAndRepeatsTheAdvantageChoiceAfterTheControllerHangsUp() throws IOException {
    try (var controller = new StandInController("Blau", Optional.empty());
        RefereeSource source = open(controller)) {
      awaitAccepted(source, controller, "ping", 1);
      assertThat(source.request(TeamRequest.advantage(true))).isTrue();
      source.request(TeamRequest.substitution(true));
      awaitAccepted(source, controller, "substitute 1", 1);
      controller.hangUp();
      awaitAccepted(source, controller, "advantage 1", 2);
      source.request(TeamRequest.advantage(false));
      source.request(TeamRequest.substitution(false));
      awaitAccepted(source, controller, "substitute 0", 1);
      awaitAccepted(source, controller, "advantage 0", 1);

      assertThat(controller.accepted)
          .containsOnlyOnce("substitute 1")
          .filteredOn("Blau"::equals)
          .hasSize(2);
      awaitStatus(source, STOP, "");
    }
  }

  @Test
  void asksForTheKeeperOnlyInViewAndInAStoppageAndUntilItIsGrantedOnce() throws IOException {
    context.set(Registration.KEEPER, 3);
    try (var controller = new StandInController("Blau", Optional.empty());
        RefereeSource source = open(controller)) {
      idle(source, controller, STOP);
      inView = List.of(3);
      idle(source, controller, FORCE_START);
      assertThat(controller.accepted).doesNotContain("keeper 3");

      controller.ballInOurHalf = true;
      awaitStatus(
          source, STOP, "the game controller refuses keeper 3: Ball is not in the opponents half");
      controller.ballInOurHalf = false;
      awaitAccepted(source, controller, "keeper 3", 1);
      idle(source, controller, STOP);

      // The packets still show keeper 0, as if a person had changed it back.
      controller.accepted.clear();
      idle(source, controller, STOP);
      assertThat(controller.accepted).containsOnly("ping");
    }
  }

  @Test
  void aTreesWishForAKeeperLapsesWithTheStoppage() {
    var wish = new KeeperWish(-1);
    wish.wanted(RefereeCommand.FORCE_START, 0, id -> true);
    wish.ask(4);

    assertThat(wish.wanted(RefereeCommand.FORCE_START, 0, id -> true)).isEmpty();
    assertThat(wish.wanted(RefereeCommand.STOP, 0, id -> true)).hasValue(4);
    assertThat(wish.wanted(RefereeCommand.FORCE_START, 0, id -> true)).isEmpty();
    assertThat(wish.wanted(RefereeCommand.STOP, 0, id -> true)).isEmpty();
  }

  @Test
  void statesItsColourOnlyWhileBothTeamsHaveItsName() throws IOException {
    try (var controller = new StandInController("Blau", Optional.empty());
        RefereeSource source = open(controller)) {
      awaitAccepted(source, controller, "Blau", 1);
      yellow = "Blau";
      awaitAccepted(source, controller, "Blau as 2", 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"PRIVATE KEY", "RSA PRIVATE KEY"})
  void signsEachRequestWithTheNextToken(String form) throws IOException, GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(1024);
    KeyPair pair = generator.generateKeyPair();
    byte[] der = pair.getPrivate().getEncoded();
    writeKey(form, form.startsWith("RSA") ? Arrays.copyOfRange(der, WRAPPING, der.length) : der);

    try (var controller = new StandInController("Blau", Optional.of(pair.getPublic()));
        RefereeSource source = open(controller)) {
      awaitAccepted(source, controller, "ping", 2);

      assertThat(controller.accepted).startsWith("Blau", "ping", "ping");
      awaitStatus(source, STOP, "");
    }
  }

  @Test
  void showsWhyItWasRefusedAndStillHearsTheReferee() throws IOException {
    try (var controller = new StandInController("Bleu", Optional.empty());
        RefereeSource source = open(controller)) {
      awaitStatus(source, STOP, "the game controller refuses the team 'Blau': Invalid team name");
    }
  }

  @Test
  void asksNothingWhileTheColoursDisagreeAndRegistersAnewOnceTheyAgree() throws IOException {
    context.set(Registration.TEAM_NAME, "Gelb").set(Registration.KEEPER, 3);
    inView = List.of(3);
    try (var controller = new StandInController("Gelb", Optional.empty());
        RefereeSource source = open(controller)) {
      awaitStatus(source, STOP, "the referee has 'Gelb' as yellow; use --team yellow");
      assertThat(source.request(TeamRequest.substitution(true))).isFalse();
      idle(source, controller, STOP);
      assertThat(controller.accepted).containsOnly("Gelb", "ping");

      // The old connection would still speak for yellow.
      yellow = "Blau";
      blue = "Gelb";
      awaitAccepted(source, controller, "keeper 3", 1);
      assertThat(controller.accepted).containsSubsequence("Gelb", "hung up", "Gelb", "keeper 3");
    }
  }

  @Test
  void explainsAWrongKeyAndAWishWithoutAName() throws IOException {
    writeKey("PUBLIC KEY", new byte[9]);
    assertThatThrownBy(() -> new UdpRefereeFactory().create(context))
        .hasMessageContaining("team.pem: this is the public key");

    writeKey("PRIVATE KEY", new byte[9]);
    assertThatThrownBy(() -> new UdpRefereeFactory().create(context))
        .hasMessageContaining("team.pem: the key is damaged");

    context.set(Registration.TEAM_NAME, "");
    assertThatThrownBy(() -> new UdpRefereeFactory().create(context))
        .hasMessageContaining("'key' needs 'team-name'");
  }

  @Test
  void aLongReasonIsCutOffAndAnEndlessReplyIsRefused() throws IOException {
    try (var controller = new StandInController("Gelb", Optional.empty());
        RefereeSource source = open(controller)) {
      controller.unknownTeam = "x".repeat(65_000);
      awaitStatus(source, STOP, "the game controller refuses the team 'Blau': " + "x".repeat(200));

      controller.unknownTeam = "x".repeat(65_536);
      awaitStatus(
          source,
          STOP,
          "not registered with the game controller at "
              + controller.address()
              + " (it does not answer like a game controller); trying again");
    }
  }

  /** Saved as a Windows editor might. */
  private void writeKey(String form, byte[] der) throws IOException {
    String body = Base64.getMimeEncoder().encodeToString(der);
    String pem = "-----BEGIN " + form + "-----\r\n" + body + "\r\n-----END " + form + "-----\r\n";
    context.set(
        Registration.KEY, Files.writeString(folder.resolve("team.pem"), pem, UTF_16).toString());
  }

  private RefereeSource open(StandInController controller) {
    context.set(Registration.CONTROLLER, controller.address());
    return new UdpRefereeFactory(Duration.ofMillis(10)).create(context);
  }

  private void awaitStatus(RefereeSource source, int command, String reason) {
    Loopback.await(
        () -> {
          cycle(source, command);
          return context.status().reason().equals(reason);
        });
  }

  private void awaitAccepted(
      RefereeSource source, StandInController controller, String what, int times) {
    Loopback.await(
        () -> {
          cycle(source, STOP);
          return Collections.frequency(controller.accepted, what) >= times;
        });
  }

  /** Lets the client say a few more things. */
  private void idle(RefereeSource source, StandInController controller, int command) {
    int before = controller.accepted.size();
    Loopback.await(
        () -> {
          cycle(source, command);
          return controller.accepted.size() > before + 3;
        });
  }

  private void cycle(RefereeSource source, int command) {
    wire.send(Packet.referee(1, command, Packet.team(yellow, 0), Packet.team(blue, 0)).toBytes());
    Loopback.take(source, 1);
    List<Robot> ours =
        inView.stream()
            .map(id -> new Robot(TeamColor.BLUE, id, Pose.of(0, 0, 0), Twist.ZERO))
            .toList();
    source.see(
        new World(
            context.clock().now(),
            Field.DIVISION_B,
            Optional.empty(),
            ours,
            List.of(),
            GameState.of(GameState.Phase.STOP, GameState.Owner.NEITHER)));
  }
}
