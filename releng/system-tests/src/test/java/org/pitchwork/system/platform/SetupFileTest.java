package org.pitchwork.system.platform;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.system.Stack;

class SetupFileTest {
  private final Plugins plugins = Stack.plugins();

  @Test
  void anEmptyFileGivesTheDefaults() {
    assertThat(Setup.parse("", plugins)).isEqualTo(Setup.DEFAULT);
  }

  @Test
  void aFileSavedOnWindowsIsReadAndItsTreeIsFoundBesideIt(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("team.toml");
    String text =
        "format = 1\n"
            + "team = 'yellow' # grün\n"
            + "tree = 'trees/game.xml'\n"
            + "[planner]\n"
            + "use = 'rrt'\n"
            + "goal-bias = 0.4\n"
            + "[robot]\n"
            + "speed = 2\n";
    Files.writeString(file, text.replace("\n", "\r\n"), UTF_16);
    Setup setup = Setup.read(file, plugins);
    assertThat(setup.team()).isEqualTo(TeamColor.YELLOW);
    assertThat(setup.top().get(SetupKeys.TREE))
        .isEqualTo(folder.resolve("trees/game.xml").toString());
    assertThat(value(setup, Slot.PLANNER, "goal-bias")).isEqualTo(0.4);
    assertThat(setup.robot().limits().speed()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          taem = 'blue'                             | setup:1: unknown key 'taem'; did you mean 'team'?
          team = 'red'                              | setup:1: 'team' cannot be 'red'; the choices are blue, yellow
          [planer]                                  | setup:1: unknown key 'planer'; did you mean 'planner'?
          planner = 'rrt'                           | setup:1: 'planner' must be a section
          [planner]~use = 'rtt'                     | setup:2: no planner plugin is called 'rtt'; did you mean 'rrt'?
          [planner]~use = 'rrt'~goal_bias = 0.1     | setup:3: unknown key 'goal_bias' in [planner]; did you mean 'goal-bias'?
          [planner]~use = 'tangent'~goal-bias = 0.1 | setup:3: the planner 'tangent' has no setting 'goal-bias'; it belongs with use = "rrt"
          [robot]~~speed = 3000                     | setup:3: 'speed' must be from 0.01 to 10 m/s, not 3000
          [nodes.socer]                             | setup:1: no node library is called 'socer'; did you mean 'soccer'?
          ~rate = 59,9                              | setup:2: not valid TOML
          format = 2~colour = 'blue'                | setup:1: this is format 2, and this release reads up to 1; update Pitchwork
          """)
  void aFaultGetsOneMessageWithItsLine(String lines, String message) {
    assertThatThrownBy(() -> Setup.parse(lines.replace('~', '\n'), plugins))
        .hasMessageStartingWith(message)
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.faults()).hasSize(1));
  }

  @Test
  void allFaultsComeAtOnceInTheOrderOfTheFile() {
    assertThatThrownBy(
            () -> Setup.parse("rate = 0\n[robot]\nsped = 1\n[radio]\nuse = 'x'\n", plugins))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.faults()).extracting("line").containsExactly(1, 3, 5));
  }

  @Test
  void aUriPicksALinkAndKeepsItsOtherSettings() {
    Setup setup =
        Setup.parse("[vision]\nuse = 'udp'\ninterface = 'lo'\n", plugins)
            .withLink(Slot.VISION, "udp://127.0.0.1:7", plugins);
    assertThat(value(setup, Slot.VISION, "address")).isEqualTo("127.0.0.1:7");
    assertThat(value(setup, Slot.VISION, "interface")).isEqualTo("lo");
    assertThatThrownBy(() -> setup.withLink(Slot.RADIO, "sslsim://x:1", plugins))
        .hasMessage("--radio: no radio plugin is called 'sslsim'; did you mean 'ssl-sim'?");
  }

  @Test
  void everyPluginDescribesItselfAndAdmitsItsOwnDefaults() {
    Stream<Plugin> all = Slot.ALL.stream().flatMap(slot -> plugins.all(slot.service()).stream());
    assertThat(all)
        .isNotEmpty()
        .allSatisfy(
            plugin -> {
              assertThat(plugin.id()).matches("[a-z][a-z0-9-]*");
              assertThat(plugin.description()).endsWith(".");
              assertThat(plugin.settings()).extracting(Setting::key).doesNotHaveDuplicates();
              plugin
                  .settings()
                  .forEach(
                      setting ->
                          assertThat(setting.read(setting.defaultValue()))
                              .isEqualTo(setting.defaultValue()));
            });
  }

  private Object value(Setup setup, Slot<?> slot, String key) {
    Setting<?> setting =
        plugins.require(slot, setup.choice(slot).id()).settings().stream()
            .filter(each -> each.key().equals(key))
            .findFirst()
            .orElseThrow();
    return setup.choice(slot).settings().get(setting);
  }
}
