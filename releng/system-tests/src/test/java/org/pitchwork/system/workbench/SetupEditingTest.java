package org.pitchwork.system.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.system.Stack;
import org.pitchwork.ui.session.SetupFile;

class SetupEditingTest {
  private static final List<String> PLANNER = List.of("planner");
  private static final String TEXT =
      """
      # Our team
      team = 'yellow'   # since May

      [planner]
      use = "rrt"
      # Higher was worse.
      goal-bias = 0.30  # tuned

      [robot]
      speed = 2
      """;

  private final Plugins plugins = Stack.plugins();
  private final Setting<?> bias =
      plugins.require(Slot.PLANNER, "rrt").settings().stream()
          .filter(one -> one.key().equals("goal-bias"))
          .findFirst()
          .orElseThrow();

  @TempDir Path folder;

  @Test
  void aChangeTouchesOnlyItsValue() throws IOException {
    SetupFile file = open(TEXT);
    file.set(PLANNER, bias, 0.5);
    assertThat(file.path()).hasContent(TEXT.replace("0.30", "0.5"));
    assertThat((Object) file.setup().choice(Slot.PLANNER).settings().get(bias)).isEqualTo(0.5);
  }

  @Test
  void encodingAndLineEndsAreKept() throws IOException {
    String saved = "\uFEFF" + TEXT.replace("\n", "\r\n").replace("team\r", "Mannschaft für Köln\r");
    Path path = Files.writeString(folder.resolve("team.toml"), saved, StandardCharsets.UTF_16LE);
    new SetupFile(path, plugins).set(PLANNER, bias, 0.5);
    assertThat(Files.readString(path, StandardCharsets.UTF_16LE))
        .isEqualTo(saved.replace("0.30", "0.5"));
  }

  @Test
  void mixedLineEndsStayAsTheyAre() throws IOException {
    String mixed = TEXT.replace("May\n", "May\r\n").replace("tuned\n", "tuned\r");
    SetupFile file = open(mixed);

    file.set(PLANNER, bias, 0.5);

    assertThat(Files.readString(file.path())).isEqualTo(mixed.replace("0.30", "0.5"));
  }

  @Test
  void aPluginsSettingsComeBackWithIt() throws IOException {
    SetupFile file = open(TEXT);
    file.use(Slot.PLANNER, "tangent");
    assertThat(Setup.read(file.path(), plugins).choice(Slot.PLANNER).id()).isEqualTo("tangent");
    assertThat(file.path())
        .content()
        .contains("Higher was worse.", "tuned", "# for planner rrt: goal-bias = 0.3");

    file = new SetupFile(file.path(), plugins);
    file.use(Slot.PLANNER, "rrt");
    assertThat(file.values(PLANNER)).containsEntry("goal-bias", 0.3);
    assertThat(file.path())
        .content()
        .contains("Higher was worse.", "tuned")
        .doesNotContain("for planner");
  }

  @Test
  void severalSettingsAndListsComeBackFromTheLastSection() throws IOException {
    SetupFile file =
        open(
            "[radio]\n"
                + "use = 'xbee'\n"
                + "port = 'C:\\a \"b\"'\n"
                + "addresses = [\n"
                + "  '2=5002', # keeper\n"
                + "  '5=5005',\n"
                + "]\n"
                + "channel = 15");
    Map<String, Object> before = file.values(List.of("radio"));
    file.use(Slot.RADIO, "ssl-sim");
    file.set(List.of("robot"), SetupKeys.ROBOT.get(0), 0.08);
    file.use(Slot.RADIO, "xbee");
    assertThat(file.values(List.of("radio"))).isEqualTo(before);
  }

  @Test
  void dottedKeysAndInlineTablesCanBeEdited() throws IOException {
    for (String text :
        List.of(
            "planner.use = 'rrt'\nplanner.step = 2\n",
            "planner = { use = 'rrt', step = 2 }\n",
            "")) {
      SetupFile file = open(text);
      file.use(Slot.PLANNER, "rrt");
      file.set(PLANNER, bias, 0.5);
      file.set(List.of(), SetupKeys.TEAM, "yellow");
      assertThat(file.values(PLANNER)).containsEntry("goal-bias", 0.5);
      file.use(Slot.PLANNER, "tangent");
      assertThat(Setup.read(file.path(), plugins).team()).isEqualTo(TeamColor.YELLOW);
      assertThat(file.values(PLANNER)).containsOnlyKeys("use");
    }
  }

  @Test
  void returningToTheDefaultKeepsWhatWasSaidOfTheKey() throws IOException {
    SetupFile file = open(TEXT);
    file.unset(PLANNER, bias);
    assertThat(file.path())
        .content()
        .contains("Higher was worse.", "tuned")
        .doesNotContain("goal-bias");
  }

  @Test
  void longRunsOfCommentsStayAsTheyAre() throws IOException {
    String run = "  # $1 was = 1\n\n#\n".repeat(10);
    String text = run + TEXT.replace("# Higher", run + "# Higher") + run;
    SetupFile file = open(text);

    file.set(PLANNER, bias, 0.5);
    assertThat(file.path()).content().isEqualTo(text.replace("0.30", "0.5"));

    file.use(Slot.PLANNER, "tangent");
    file.use(Slot.PLANNER, "rrt");
    assertThat(file.values(PLANNER)).containsEntry("goal-bias", 0.5);
    assertThat(Files.readString(file.path()).lines().filter(line -> line.endsWith("was = 1")))
        .hasSize(30);
  }

  @Test
  void aRefusedValueChangesNothing() throws IOException {
    SetupFile file = open(TEXT);
    assertThatThrownBy(() -> file.set(PLANNER, bias, 7))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("from 0 to");
    assertThat(file.path()).hasContent(TEXT);
  }

  @Test
  void whatAnotherProgramSavedIsNotOverwritten() throws IOException {
    SetupFile file = open(TEXT);
    Files.writeString(file.path(), TEXT.replace("speed = 2", "speed = 1"));
    file.set(PLANNER, bias, 0.5);
    assertThat(file.setup().robot().limits().speed()).isEqualTo(1);

    Files.writeString(file.path(), "half a [line");
    assertThatThrownBy(() -> file.set(PLANNER, bias, 0.6)).hasMessageContaining("team.toml:1");
    assertThat(file.path()).hasContent("half a [line");
  }

  @Test
  void aCopyInAnotherFolderNamesTheSameFiles() throws IOException {
    SetupFile file =
        open("tree = 'trees/game.xml' # ours\n[vision]\nuse = 'log'\nfile = 'final.log'\n");
    Setup before = file.setup();

    file.saveAs(Files.createDirectory(folder.resolve("other")).resolve("copy.toml"));

    assertThat(file.path()).content().contains("# ours");
    assertThat(file.setup().top().get(SetupKeys.TREE)).isEqualTo(before.top().get(SetupKeys.TREE));
    assertThat(file.values(List.of("vision")))
        .containsEntry("file", folder.resolve("final.log").toString());
  }

  private SetupFile open(String text) throws IOException {
    return new SetupFile(Files.writeString(folder.resolve("team.toml"), text), plugins);
  }
}
