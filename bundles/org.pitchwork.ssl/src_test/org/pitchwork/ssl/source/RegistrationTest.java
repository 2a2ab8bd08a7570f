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
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.api.referee.RefereeSource;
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

  @TempDir Path folder;

  RegistrationTest() throws IOException {}

  @AfterEach
  void closeWire() {
    wire.close();
  }

  @Test
  void registersAndDoesSoAgainAfterTheControllerHangsUp() throws IOException {
    try (var controller = new StandInController("Blau", Optional.empty());
        RefereeSource source = open(controller)) {
      Loopback.await(() -> controller.accepted.contains("ping"));
      controller.hangUp();

      Loopback.await(() -> Collections.frequency(controller.accepted, "Blau as 2") == 2);
      awaitStatus(source, STOP, "");
    }
  }

  @Test
  void asksForTheKeeperOnlyInAStoppageAndUntilItIsGranted() throws IOException {
    context.set(Registration.KEEPER, 3);
    try (var controller = new StandInController("Blau", Optional.empty());
        RefereeSource source = open(controller)) {
      awaitStatus(source, FORCE_START, "");
      int before = controller.accepted.size();
      Loopback.await(() -> controller.accepted.size() > before + 3);
      assertThat(controller.accepted).doesNotContain("keeper 3");

      controller.ballInOurHalf = true;
      awaitStatus(
          source, STOP, "the game controller refuses keeper 3: Ball is not in the opponents half");
      controller.ballInOurHalf = false;
      Loopback.await(() -> controller.accepted.contains("keeper 3"));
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
      Loopback.await(() -> controller.accepted.size() >= 3);

      assertThat(controller.accepted).startsWith("Blau as 2", "ping", "ping");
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
  void warnsWhenTheRefereeHasUsInTheOtherColour() throws IOException {
    context.set(Registration.TEAM_NAME, "Gelb");
    try (var controller = new StandInController("Gelb", Optional.empty());
        RefereeSource source = open(controller)) {
      awaitStatus(source, STOP, "the referee has 'Gelb' as yellow; use --team yellow");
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
          wire.send(
              Packet.referee(1, command, Packet.team("Gelb", 0), Packet.team("Blau", 0)).toBytes());
          Loopback.take(source, 1);
          return context.status().reason().equals(reason);
        });
  }
}
