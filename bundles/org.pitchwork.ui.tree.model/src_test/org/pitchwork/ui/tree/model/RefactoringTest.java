package org.pitchwork.ui.tree.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Search;

/** Each of these must leave what the tree does as it was. */
class RefactoringTest {
  private static final String GREET =
      """
      <Sequence>
        <Say/>
        <Script code="n := 'inner'"/>
        <Say word="{n}"/>
        <Say word="{title}"/>
        <Say word="{@top}"/>
      </Sequence>\
      """;

  private Bench bench;
  private List<String> before;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Bench(folder);
    bench.write("parts/greet.xml", Bench.part(Bench.tree("Greet", GREET)));
    bench.open(
        Bench.file(
            """
            <Sequence>
              <Script name="start" code="word := 'hello'; n := 'outer'; top := 'word'; other := 'bye'"/>
              <SubTree ID="Greet" name="first" word="{=}" title="Dr"/>
              <SubTree ID="Greet" word="{other}" title="{n}" _onSuccess="word = word .. '!'"/>
              <SetBlackboard name="set" value="{word}" output_key="top"/>
              <Say name="last" word="{top}"/>
              <Say name="mine" word="{n}"/>
            </Sequence>\
            """,
            "  <include path=\"parts/greet.xml\"/>\n"));
    before = bench.run();
    assertThat(before)
        .containsExactly(
            "hello", "inner", "Dr", "word", "bye", "inner", "outer", "word", "hello!", "outer");
  }

  @Test
  void aKeyIsRenamedInPortsDefaultsScriptsAndRemappingsOfAllFiles() {
    bench.renames.key("word", "phrase");
    bench.renames.key("top", "summit");
    assertThat(bench.run()).isEqualTo(before);
    assertThat(bench.read("main.xml"))
        .contains("phrase := 'hello'", "summit := 'word'", "phrase=\"{=}\"")
        .doesNotContain("top");
    assertThat(bench.read("parts/greet.xml")).contains("<Say word=\"{phrase}\"/>", "{@summit}");
  }

  @Test
  void aNameThatIsTakenOrUnusableIsRefused() {
    assertThatThrownBy(() -> bench.renames.key("word", "title")).hasMessageContaining("in use");
    assertThatThrownBy(() -> bench.renames.key("word", "two words"))
        .hasMessageContaining("cannot be a key");
    assertThatThrownBy(() -> bench.renames.tree("Main", "Greet")).hasMessageContaining("already");
    assertThat(bench.workspace.files()).noneMatch(OpenFile::isChanged);
  }

  @Test
  void aTreeIsRenamedAcrossFilesInOneStep() {
    bench.renames.tree("Main", "Game");
    bench.renames.tree("Greet", "Say \"hi\"");
    assertThat(bench.run()).isEqualTo(before);
    assertThat(bench.read("main.xml"))
        .contains("main_tree_to_execute=\"Game\"")
        .doesNotContain("\"Greet\"");
    bench.workspace.step(true);
    assertThat(bench.workspace.files()).allMatch(file -> file.text().contains("ID=\"Greet\""));
  }

  @Test
  void inliningMapsKeysAndKeepsLocalOnesApart() {
    bench.select("first");
    bench.trees.inline();
    bench.select("Greet");
    bench.trees.inline();
    assertThat(bench.run()).isEqualTo(before);
    assertThat(bench.read("main.xml")).doesNotContain("SubTree");
  }

  @Test
  void anExtractedBranchRunsAsBeforeAndCanBeInlinedAgain() {
    bench.select("set", "last");
    bench.trees.extract("Ending");
    assertThat(bench.shape()).isEqualTo("Sequence(start first Greet Ending mine)");
    assertThat(bench.run()).isEqualTo(before);
    bench.trees.inline();
    assertThat(bench.shape()).isEqualTo("Sequence(start first Greet Sequence(set last) mine)");
    assertThat(bench.run()).isEqualTo(before);
  }

  @Test
  void aLiteralThatAScriptNeedsAsAnEntryStopsInlining() {
    bench.edits.set(bench.item("first").node(), "n", "3");
    bench.select("first");
    assertThatThrownBy(bench.trees::inline).hasMessageContaining("needs an entry");
  }

  @Test
  void aSubtreeOpensWithATrailAndSearchSpansTheFiles() {
    bench.editor.enter(bench.item("first"));
    assertThat(bench.editor.file().orElseThrow().name()).isEqualTo("greet.xml");
    bench.editor.leaveTo(0);
    assertThat(bench.editor.selection()).containsExactly(bench.item("first"));
    assertThat(Search.find(bench.workspace, "SAY {n}"))
        .extracting(match -> match.node().file() + ":" + match.line())
        .containsExactly("main.xml:9", "greet.xml:6");
  }
}
