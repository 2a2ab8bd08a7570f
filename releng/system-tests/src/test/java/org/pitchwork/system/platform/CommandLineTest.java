package org.pitchwork.system.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.ssl.log.LogWriter;
import org.pitchwork.system.Product;
import org.pitchwork.system.Product.Result;
import org.pitchwork.system.Stack;

/** The built product, started as a user starts it. */
class CommandLineTest {
  @TempDir Path folder;

  @Test
  void pluginsAreListedWithTheBundlesThatBringThem() {
    Result result = Product.run(folder, "plugins", "list", "--json");
    assertThat(result.exit()).isZero();
    assertThat(result.out())
        .contains("{\"kind\":\"tracker\",\"id\":\"kalman\",\"bundle\":\"org.pitchwork.tracker.");
    assertThat(result.out())
        .contains(
            "{\"kind\":\"nodes\",\"id\":\"soccer\",\"bundle\":\"org.pitchwork.soccer\",\"version\":\"1.");
  }

  @Test
  void thePrintedSettingsAreAValidSetupWithEveryKeySwitchedOn() {
    String printed = Product.run(folder, "plugins", "settings").out();
    String switchedOn = printed.replaceAll("(?m)^# ([a-z0-9-]+ = )", "$1");
    assertThat(switchedOn).contains("\nspeed = 3.0\n");
    assertThat(Setup.parse(switchedOn, Stack.plugins()).robot()).isEqualTo(Setup.DEFAULT.robot());
  }

  @Test
  void aWrongKeyGetsOneLineAndExitCodeTwo() throws IOException {
    Files.writeString(folder.resolve("my team.toml"), "\nteem = 'blue'\n");
    assertThat(Product.run(folder, "run", "my team.toml"))
        .isEqualTo(new Result(2, "", "my team.toml:2: unknown key 'teem'; did you mean 'team'?\n"));
  }

  @Test
  void anArgumentThatEquinoxKnowsStillReachesUs() {
    Result result = Product.run(folder, "run", "-console");
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).startsWith("pitchwork: unknown option '-console'");
  }

  @Test
  void aBusyPortIsNamedWithItsRemedy() throws IOException {
    try (var taken = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      String address = "127.0.0.1:" + taken.getLocalPort();
      Result result = Product.run(folder, "run", "--vision", "udp://" + address, "--duration", 1);
      assertThat(result.exit()).isEqualTo(2);
      assertThat(result.err()).hasLineCount(1).contains(address, "in use", "choose another port");
    }
  }

  @Test
  void theDoctorSaysWhatArrivesAndHowToGetWhatDoesNot() throws IOException {
    Result result =
        Product.run(folder, "doctor", "--vision", "log:empty.log", "--referee", "fixed:halt");
    assertThat(result.out()).containsPattern("fault +setup +empty.log: no such file");

    LogWriter.create(folder.resolve("empty.log")).close();
    result = Product.run(folder, "doctor", "--vision", "log:empty.log", "--referee", "fixed:halt");
    assertThat(result.exit()).isEqualTo(1);
    assertThat(result.out())
        .containsPattern("ok +referee +\\d+ messages")
        .containsPattern("fault +vision +no frame; .*--vision");
  }

  @Test
  void completionKnowsEveryCommandAndItsFlags() {
    assertThat(Product.run(folder, "completion").out())
        .contains("_picocli_pitchwork_plugins_list", "--arm-kicker", "--seed");
  }
}
