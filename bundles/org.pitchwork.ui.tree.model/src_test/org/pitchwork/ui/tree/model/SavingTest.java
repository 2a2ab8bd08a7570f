package org.pitchwork.ui.tree.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.core.input.InputException;
import org.pitchwork.ui.tree.model.diagram.Figure;
import org.pitchwork.ui.tree.model.edit.RuleEdits;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Recovery;

class SavingTest {
  private static final String FOREIGN =
      """
      <!-- Recovers, then gives up. -->
      <root main_tree_to_execute = 'Main'  BTCPP_format="4">
      \t<BehaviorTree ID="Other"><AlwaysSuccess /></BehaviorTree>
      \t<BehaviorTree ID="Main">
      \t\t<Sequence>  <!-- für später -->
      \t\t\t<Spin z="1"   dist='1.57'
      \t\t\t      a="2" />
      \t\t\t<Action ID="Say" word="hi"/>
      \t\t</Sequence>
      \t</BehaviorTree>
      </root>\
      """;

  @TempDir Path folder;
  private Bench bench;

  @BeforeEach
  void start() {
    bench = new Bench(folder);
  }

  @Test
  void changingOnePortChangesOnlyItsBytesInAnyEncoding() throws IOException {
    for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      String text = "\uFEFF" + FOREIGN.replace("\n", "\r\n");
      Path file = bench.write(charset + ".xml", text.getBytes(charset));
      bench.open(file);
      assertThat(bench.disk.save()).isEmpty();
      bench.edits.set(bench.item("Spin").node(), "dist", "3");
      bench.disk.save();
      assertThat(file).hasBinaryContent(text.replace("1.57", "3").getBytes(charset));
    }
  }

  @Test
  void aPaletteBesideAFileDeclaresItsNodesAndNothingIsAddedToTheFile() {
    bench.write(
        "nodes.xml",
        Bench.part(
            "<TreeNodesModel><Action ID='Spin'><input_port name='dist' type='double'/><input_port"
                + " name='a'/><input_port name='z'/></Action><Condition"
                + " ID='IsStuck'/></TreeNodesModel>"));
    bench.open(FOREIGN);
    assertThat(bench.findings()).isEmpty();
    bench.select("Say").add(bench.choice("IsStuck"), bench.edits.slot());
    bench.disk.save();
    assertThat(bench.item("IsStuck").figure()).isEqualTo(Figure.CONDITION);
    assertThat(bench.read("main.xml"))
        .isEqualTo(FOREIGN.replace("\"hi\"/>", "\"hi\"/>\n\t\t\t<IsStuck/>"));
  }

  @Test
  void aFileStillRunsItsFirstTreeAfterASecondIsAdded() {
    bench.open(Bench.part(Bench.tree("Only", Bench.saying("a"))));
    bench.trees.create("Second");
    bench.edits.add(bench.choice("AlwaysFailure"), bench.edits.slot());
    assertThat(bench.run()).containsExactly("a");
  }

  @Test
  void editingAnIncludedSubtreeWritesOnlyItsFile() {
    bench.write("sub/part.xml", Bench.part(Bench.tree("Part", Bench.saying("a", "b"))));
    String main = Bench.file("<SubTree ID=\"Part\"/>", "<include path=\"./sub/part.xml\"/>");
    bench.open(main);
    bench.editor.fold(bench.item("Part"), false);
    bench.select("a").delete();
    assertThat(bench.disk.save()).extracting(OpenFile::name).containsExactly("part.xml");
    assertThat(bench.read("main.xml")).isEqualTo(main);
    assertThat(bench.run()).containsExactly("b");
  }

  @Test
  void aShippedTreeBecomesTheUsersOwnCopyAndOverwritesNothing() {
    String shipped = Bench.file("<SubTree ID=\"Part\"/>", "<include path=\"part.xml\"/>");
    bench.write("shipped/team.xml", shipped);
    bench.write("shipped/part.xml", Bench.part(Bench.tree("Part", Bench.saying("a", "b"))));
    bench.write("talk/team.xml", "an earlier copy");
    bench.open(
        "<root BTCPP_format=\"4\" main_tree_to_execute=\"Part\"><include"
            + " path=\"talk:team.xml\"/></root>");
    bench.editor.show(bench.editor.project().trees().get("Part").file());
    bench.select("b").delete();
    assertThat(bench.run()).containsExactly("a");
    assertThat(bench.read("main.xml")).contains("path=\"talk-2/team.xml\"");
    assertThat(bench.read("talk-2/team.xml")).isEqualTo(shipped);
    assertThat(bench.read("talk/team.xml")).isEqualTo("an earlier copy");
    assertThat(bench.read("shipped/part.xml")).contains("\"b\"");
  }

  @Test
  void aChangeOutsideIsTakenUpUnlessThereAreUnsavedOnes() {
    OpenFile file = bench.open(Bench.file(Bench.saying("a")));
    bench.disk.notice();
    bench.write("main.xml", Bench.file(Bench.saying("a", "b")));
    assertThat(bench.disk.notice()).containsExactly(file);
    assertThat(bench.shape()).isEqualTo("Sequence(a b)");

    bench.select("a").delete();
    bench.write("main.xml", Bench.file(Bench.saying("x", "y")));
    assertThatThrownBy(bench.disk::save).hasMessageContaining("changed by another program");
    assertThat(bench.read("main.xml")).contains("\"x\"");
    bench.disk.revert(file);
    assertThat(bench.shape()).isEqualTo("Sequence(x y)");
    bench.workspace.step(true);
    assertThat(bench.run()).containsExactly("b");
  }

  @Test
  void aDeletedFileStaysOpenAndCanBeSavedAgain() throws IOException {
    OpenFile file = bench.open(Bench.file(Bench.saying("a")));
    Files.delete(folder.resolve("main.xml"));
    bench.disk.notice();
    assertThat(file.isChanged()).isTrue();
    assertThat(bench.run()).containsExactly("a");
  }

  @Test
  void unsavedWorkOutlastsACrashAndItsDraftGoesWithTheSave() {
    bench.open(Bench.file(Bench.saying("a", "b")));
    bench.select("a").delete();
    Path drafts = folder.resolve("drafts");
    new Recovery(bench.workspace, drafts).job().run();
    bench.write("drafts/bad.draft", "format=\\u12");

    var next = new Bench(folder);
    var recovery = new Recovery(next.workspace, drafts);
    var faults = new ArrayList<InputException>();
    assertThat(recovery.restore(next.editor.projects(), faults::add)).hasSize(1);
    assertThat(faults).singleElement().asString().contains("bad.draft", "damaged");
    assertThat(next.run()).containsExactly("b");
    recovery.job().run();
    assertThat(drafts.toFile().list()).containsExactly("bad.draft");
  }

  @Test
  void aDraftOfAFileThatHasChangedSinceIsAConflict() {
    bench.open(Bench.file(Bench.saying("a", "b")));
    bench.select("a").delete();
    new Recovery(bench.workspace, folder).job().run();
    bench.write("main.xml", Bench.file(Bench.saying("z")));
    var next = new Bench(folder);
    OpenFile file =
        new Recovery(next.workspace, folder).restore(next.editor.projects(), fault -> {}).get(0);
    assertThat(file.isInConflict()).isTrue();
    next.disk.keep(file);
    assertThat(next.run()).containsExactly("b");
  }

  @Test
  void rulesAreEditedInPlaceAndABadOneIsRefused() {
    String fcl =
        """
        FUNCTION_BLOCK f
        VAR_INPUT x : REAL; END_VAR
        VAR_OUTPUT y : REAL; END_VAR
        FUZZIFY x TERM low := (0, 1) (1, 0); TERM high := (0, 0) (1, 1); END_FUZZIFY
        DEFUZZIFY y TERM off := 0; TERM on := 1; END_DEFUZZIFY
        RULEBLOCK r
          RULE 1 : IF x IS low THEN y IS off;
        END_RULEBLOCK
        END_FUNCTION_BLOCK
        """;
    OpenFile file = bench.open(bench.write("r.fcl", fcl));
    var rules = new RuleEdits(bench.workspace, file);
    rules.duplicate(0);
    rules.set(1, "IF x IS high THEN y IS on");
    assertThatThrownBy(() -> rules.set(0, "IF x IS lwo THEN y IS on")).hasMessageContaining("low");
    rules.delete(0);
    assertThat(file.text())
        .isEqualTo(fcl.replace("1 : IF x IS low THEN y IS off", "2 : IF x IS high THEN y IS on"));
  }
}
