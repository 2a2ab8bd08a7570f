package org.pitchwork.system.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.screen.Screen;
import org.pitchwork.screen.Sight;
import org.pitchwork.screen.Window;
import org.pitchwork.system.workbench.Desktop;

/** Real mouse and key events on the real product. */
class EditorJourneyTest {
  @TempDir Path home;
  private Window window;
  private Screen screen;
  private Canvas canvas;

  @Test
  void aTreeIsBuiltRunAndDebuggedOutlastsACrashAndTheShippedTeamIsEditedInAMatch()
      throws IOException {
    Path setup = Files.writeString(home.resolve("setup.toml"), "rules = 'none'\n");
    try (var desktop = new Desktop(home)) {
      try (Window started = desktop.start()) {
        enter(desktop, started);
        build();
        save();
        debug();
        canvas.click("Sleep");
        canvas.prompt("F2", "nap");
        window.await("a draft", () -> hasDraftWith("nap"));
        window.await(
            "the breakpoint's new name",
            () -> holds(home.resolve("workbench/breakpoints.properties"), "nap"));
        assertThat(window.errors()).doesNotContain("Exception");
      }
      Files.writeString(setup, "");
      try (Window started = desktop.start()) {
        enter(desktop, started);
        recover();
        window.click("Tab game.xml", "Play");
        editWhilePlaying();
        desktop.quit(window);
      }
    }
  }

  private void enter(Desktop desktop, Window started) {
    window = started;
    screen = desktop.screen();
    canvas = new Canvas(window, screen);
    window.read("Field", "12 robots");
    window.click("Trees");
  }

  private void save() {
    screen.key("ctrl+s");
    window.read("Tree news", "Saved first.xml");
    assertThat(home.resolve("trees/first.xml"))
        .content()
        .isEqualTo(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <root BTCPP_format="4" main_tree_to_execute="First">
              <BehaviorTree ID="First">
                <Forever>
                  <Sequence>
                    <Script code="goal := '-2;2'"/>
                    <MoveTo robot="1" spot="{goal}"/>
                    <Sleep msec="900000"/>
                  </Sequence>
                </Forever>
              </BehaviorTree>
            </root>
            """);
  }

  private void recover() {
    window.read("Tree news", "Recovered unsaved work in first.xml");
    canvas.await("nap", "breakpoint");
    canvas.click("nap");
    window.click("XML");
    window.read("Text", "<Sleep msec=\"900000\" name=\"nap\"/>");
    window.click("Undo");
    window.read("Text", "<Sleep msec=\"900000\"/>");
    screen.key("F12", "End", "Return");
    screen.type("<Inverter/>");
    screen.key("ctrl+u");
    canvas.await("Inverter", "error");
  }

  private void build() {
    canvas.click("Game");
    canvas.prompt("ctrl+n", "first");
    canvas.shows("First");
    dragFromPalette("Sequence", "First");
    canvas.await("Sequence", "error");
    window.see("Sequence takes");
    canvas.prompt("M", "oveTo");
    canvas.prompt("S", "leep");
    window.enter("Port msec", "900000");
    dragFromPalette("Script", "Sequence");
    canvas.shows("First", "Sequence", "MoveTo", "Sleep", "Script");
    // Long enough for checks to come back, and the panel to refresh, between its keys.
    String unclosed = "goal := '" + "1234567890".repeat(8);
    window.enter("Port code", unclosed);
    window.read("Port code", "^" + unclosed + "$");
    window.read("Faults of the node", "no closing '");
    window.enter("Port code", "goal := '-2;2'");
    int[] script = canvas.middle("Script");
    canvas.drop(script[0], script[1], "MoveTo", -10);
    canvas.shows("First", "Sequence", "Script", "MoveTo", "Sleep");

    canvas.click("MoveTo");
    window.enter("Port robot", "1");
    window.click("Port spot");
    screen.type("{g");
    window.find("{goal}");
    screen.key("Down", "Return", "Return", "ctrl+x");
    canvas.shows("First", "Sequence", "Script", "Sleep");
    screen.key("ctrl+v");
    canvas.shows("First", "Sequence", "Script", "Sleep", "MoveTo");
    screen.key("alt+Up", "Left");
    canvas.prompt("ctrl+g", "Forever");
    screen.key("Delete");
    canvas.shows("First");
    screen.key("ctrl+z");
    canvas.shows("First", "Forever", "Sequence", "Script", "MoveTo", "Sleep");
    window.see("No problems");
  }

  private void debug() {
    canvas.click("Sleep");
    screen.key("F9");
    canvas.await("Sleep", "breakpoint");
    window.click("Speed", "4×", "Run the tree");
    window.read("Tree news", "Breakpoint at the start of Sleep");
    window.read("Field", "blue 1 at -(1\\.9|2\\.0)\\d, (1\\.9|2\\.0)\\d");
    canvas.await("MoveTo", "success");
    canvas.await("Sleep", "running");
    window.click("Blackboard");
    window.read("goal", "-2");

    window.click("Statuses");
    window.read("Status strips", "MoveTo: running, success");
    screen.key("shift+F6");
    canvas.await("MoveTo", "running");
  }

  private void editWhilePlaying() {
    window.click("Running");
    window.click(
        window.find(
            "the keeper's leaf", sight -> sight.text().matches("\\w+ \\| 0 \\| .*Keeper.*")));
    window.read("Breadcrumbs", " > Keeper");
    window.click("Tab game.xml");
    canvas.click("Substitutes");
    canvas.prompt("ctrl+shift+Return", "Inverter");
    screen.key("ctrl+s");
    window.read("Tree news", "own copies.*the old tree keeps running");
    canvas.await("Lineup", "running");

    canvas.prompt("ctrl+t", "Sleep");
    window.enter("Port msec", "900000");
    screen.key("ctrl+s");
    canvas.await("Sleep", "running");
    assertThat(home.resolve("setup.toml")).content().contains("trees/soccer/game.xml");
  }

  private void dragFromPalette(String type, String onto) {
    window.click("Search the palette");
    screen.key("ctrl+a");
    screen.type(type);
    window.read("Search the palette", "^" + type + "$");
    Sight row =
        window.find(
            "the palette's " + type,
            sight -> sight.type().equals("TreeItem") && sight.name().equals(type));
    canvas.drop(row.centreX(), row.centreY(), onto, 0);
  }

  private boolean hasDraftWith(String word) {
    try (Stream<Path> drafts = Files.list(home.resolve("workbench/drafts"))) {
      return drafts
          .filter(draft -> draft.toString().endsWith(".draft"))
          .anyMatch(draft -> holds(draft, word));
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean holds(Path file, String word) {
    try {
      return TextFile.read(file).text().contains(word);
    } catch (InputException e) {
      return false;
    }
  }
}
