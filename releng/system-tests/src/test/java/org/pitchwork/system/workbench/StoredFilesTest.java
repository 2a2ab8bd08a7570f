package org.pitchwork.system.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.runtime.behaviour.TreeDebugger.Trigger;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.system.Product;
import org.pitchwork.system.Stack;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.SetupFile;
import org.pitchwork.ui.tree.model.debug.BreakpointFile;
import org.pitchwork.ui.tree.model.debug.Debugger;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Recovery;

/** The tree editor's own files. Never edit the fixtures: every later release must open them. */
class StoredFilesTest {
  static final Path FOLDER =
      Product.ROOT.resolve("releng/system-tests/src/test/resources/fixtures/format-1/workbench");

  private final Plugins plugins = Stack.plugins();
  private final Editor editor =
      new Editor(() -> plugins.all(NodeLibrary.class), (text, title) -> 50);
  @TempDir Path home;
  private Session session;
  private Debugger debugger;

  @BeforeEach
  void open() {
    session = new Session(SetupFile.orNew(home.resolve("setup.toml"), plugins), plugins, home);
    debugger = new Debugger(session, editor);
  }

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void aDraftAndItsBreakpointsComeBack() throws IOException {
    List<OpenFile> recovered = recover();
    restore(Files.readString(FOLDER.resolve("breakpoints.properties")));

    assertThat(recovered)
        .singleElement()
        .extracting(OpenFile::text)
        .asString()
        .contains("<Sleep msec=\"10\" name=\"Pause für Köln\"/>");
    assertThat(debugger.marked()).extracting(NodeRef::label).containsExactly("Sequence", "Sleep");
    assertThat(debugger.marked())
        .extracting(node -> debugger.mark(node).trigger())
        .containsExactly(Trigger.START, Trigger.FAILURE);
    assertThat(session.journal().after(0)).isEmpty();
  }

  @Test
  void aBreakpointFollowsItsMovedNodeAndNeverLandsOnAnother() throws IOException {
    recover();
    restore(
        Files.readString(FOLDER.resolve("breakpoints.properties"))
            .replace("/0/1", "/0/0")
            .replace("node=Sequence", "node=Fallback"));

    assertThat(debugger.marked()).extracting(NodeRef::label).containsExactly("Sleep");
    assertThat(session.journal().after(0))
        .singleElement()
        .asString()
        .contains("dropped the breakpoint at Fallback");
  }

  @Test
  void damagedOrLaterBreakpointsAreSetAside() throws IOException {
    recover();
    String sound = Files.readString(FOLDER.resolve("breakpoints.properties"));
    for (String text :
        List.of(
            sound.replace("format=1", "format=2"),
            sound.replace("=start", "=never"),
            sound.replace("1.tree", "tree"),
            sound + "x=\\u12")) {
      restore(text);

      assertThat(debugger.marked()).isEmpty();
      assertThat(home.resolve("breakpoints.unread")).hasContent(text);
    }
  }

  private List<OpenFile> recover() {
    return new Recovery(editor.workspace(), FOLDER.resolve("drafts"))
        .restore(editor.projects(), fault -> session.journal().fail("tree", fault));
  }

  private void restore(String text) throws IOException {
    new BreakpointFile(Files.writeString(home.resolve("breakpoints"), text), debugger)
        .restore(session.journal());
  }
}
