package org.pitchwork.ui.tree.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.ui.tree.model.diagram.Slot;
import org.pitchwork.ui.tree.model.edit.Choice;
import org.pitchwork.ui.tree.model.edit.Form;
import org.pitchwork.ui.tree.model.files.Findings.Finding;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.OpenFile;

class EditingTest {
  private Bench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Bench(folder);
    bench.open(Bench.file(Bench.saying("a", "b", "c")));
  }

  @Test
  void aNewNodeGoesIntoAControlOrAfterALeafAndIsSelected() {
    bench.select("a").add(bench.choice("fallb"), bench.edits.slot());
    bench.edits.add(bench.choice("AlwaysS"), bench.edits.slot());
    assertThat(bench.shape()).isEqualTo("Sequence(a Fallback(AlwaysSuccess) b c)");
    assertThat(bench.editor.selection()).containsExactly(bench.item("AlwaysSuccess"));
  }

  @Test
  void aSecondChildWhereOnlyOneMayBeMakesASequence() {
    bench.select("b").wrap(bench.choice("Inverter"));
    bench.select("b").duplicate();
    assertThat(bench.shape()).isEqualTo("Sequence(a Inverter(Sequence(b b)) c)");
  }

  @Test
  void severalNodesMoveTogetherAndNeverIntoThemselves() {
    bench.select("c", "a").wrap(bench.choice("Fallback"));
    assertThat(bench.shape()).isEqualTo("Sequence(Fallback(a c) b)");
    bench.select("b").demote();
    bench.edits.shift(false);
    assertThat(bench.shape()).isEqualTo("Sequence(Fallback(a b c))");
    bench.select("a", "b").promote();
    assertThat(bench.shape()).isEqualTo("Sequence(Fallback(c) a b)");
    assertThatThrownBy(() -> bench.select("Sequence").move(Slot.at(bench.item("Fallback"))))
        .hasMessageContaining("into itself");
  }

  @Test
  void aNodeKeepsItsIdentityThroughMovesAndEdits() {
    NodeRef b = bench.item("b").node();
    bench.select("b").shift(true);
    bench.edits.wrap(bench.choice("Inverter"));
    bench.edits.set(b, "name", "renamed");
    bench.select("a").delete();
    assertThat(bench.item("renamed").node()).isEqualTo(b);
  }

  @Test
  void copiedNodesAreXmlAndOtherTextIsRefused() {
    String xml = bench.select("a", "c").copy();
    assertThat(xml).isEqualTo("<Say name=\"a\" word=\"a\"/>\n<Say name=\"c\" word=\"c\"/>");
    bench.select("b").paste(xml, bench.edits.slot());
    bench.edits.paste(
        "<?xml version=\"1.0\"?>\n" + Bench.file("<Say word='z'/>"), bench.edits.slot());
    assertThatThrownBy(() -> bench.edits.paste("spare wheels", bench.edits.slot()))
        .hasMessageContaining("no nodes");
    assertThat(bench.run()).containsExactly("a", "b", "a", "c", "z", "c");
  }

  @Test
  void aDisabledBranchIsSkippedAfterSavingAndEnablingRestoresIt() {
    String before = bench.read("main.xml");
    bench.select("b").toggleDisabled();
    assertThat(bench.run()).containsExactly("a", "c");
    assertThat(bench.read("main.xml")).contains("word=\"b\" _skipIf=\"true\"/>");
    bench.edits.toggleDisabled();
    assertThat(bench.run()).containsExactly("a", "b", "c");
    assertThat(bench.read("main.xml")).isEqualTo(before);
  }

  @Test
  void disablingOverrulesANodesOwnPreconditionsAndKeepsThem() {
    bench.edits.set(bench.item("b").node(), "_failureIf", "1 < 2");
    bench.edits.set(bench.item("b").node(), "_skipIf", "2 < 1");
    String before = bench.item("b").file().text();
    bench.select("b").toggleDisabled();
    assertThat(bench.run()).containsExactly("a", "c");
    bench.edits.toggleDisabled();
    assertThat(bench.item("b").file().text()).isEqualTo(before);
  }

  @Test
  void aNewTypeKeepsNameAndChildrenButNotPortsThatItLacks() {
    bench.select("Sequence").retype(bench.choice("RF"));
    bench.select("a").retype(bench.choice("AlwaysFailure"));
    assertThat(bench.run()).containsExactly("b");
    assertThat(bench.read("main.xml"))
        .contains("<AlwaysFailure name=\"a\"/>", "</ReactiveFallback>");
  }

  @Test
  void unwrappingKeepsTheCommentsInside() {
    bench
        .select("a")
        .paste("<Fallback>\n  <!-- why -->\n  <Say name=\"x\"/>\n</Fallback>", bench.edits.slot());
    bench.edits.unwrap();
    assertThat(bench.item("x").file().text())
        .contains("\n      <!-- why -->\n      <Say name=\"x\"/>\n      <Say name=\"b\"");
  }

  @Test
  void keystrokesInOneFieldAreOneStepAndLeaveTheAttributeInItsPlace() {
    NodeRef a = bench.item("a").node();
    Stream.of("", "<", "<&\"").forEach(typed -> bench.edits.set(a, "name", typed));
    assertThat(a.file().text()).contains("<Say name=\"&lt;&amp;&quot;\" word=\"a\"/>");
    bench.workspace.step(true);
    assertThat(a.file().isChanged()).isFalse();
    assertThat(bench.workspace.nextStep(true)).isEmpty();
  }

  @Test
  void anUnfinishedTreeSavesAndItsNodeIsPointedOut() {
    bench.select("c").add(bench.choice("Fallback"), bench.edits.slot());
    assertThat(bench.findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.node()).isEqualTo(bench.item("Fallback").node());
              assertThat(finding.message()).contains("but has 0");
            });
    bench.disk.save();
    assertThat(bench.read("main.xml")).contains("<Fallback/>");
  }

  @Test
  void whileTheTextIsNotXmlTheDiagramStaysAndEditsWait() {
    OpenFile file = bench.item("a").file();
    NodeRef c = bench.item("c").node();
    String good = file.text();
    bench.edits.setText(file, good.replace("word=\"b\"/>", "word=\"b\"/><"), 4);
    assertThat(bench.shape()).isEqualTo("Sequence(a b c)");
    assertThat(bench.findings()).extracting(Finding::line).containsExactly(5);
    assertThatThrownBy(() -> bench.select("a").delete()).hasMessageContaining("mend the XML");
    bench.edits.setText(file, good.replace("word=\"b\"/>", "word=\"b\"/><Count/>"), 4);
    assertThat(bench.shape()).isEqualTo("Sequence(a b Count c)");
    assertThat(bench.item("c").node()).isEqualTo(c);
  }

  @Test
  void theFormGivesTypesAndDefaultsAndCompletesKeys() {
    bench
        .select("a")
        .paste("<Script code='speed := 1'/><Count sum='{total}'/>", bench.edits.slot());
    var form = new Form(bench.editor, bench.item("b"));
    Form.Field word = form.ports().get(0);
    assertThat(word)
        .isEqualTo(new Form.Field("word", "in string", "{word}", "What to say.", List.of()));
    assertThat(form.complete(word, "{t")).containsExactly("{total}");
    assertThat(form.complete(Form.scripts().get(0), "1 < sp")).containsExactly("1 < speed");
  }

  @Test
  void thePaletteAndTheFaultsFollowTheInstalledLibraries() {
    NodeLibrary talk = bench.libraries.remove(1);
    assertThat(Choice.all(bench.editor)).extracting(Choice::name).doesNotContain("Say");
    assertThat(bench.findings()).hasSize(3);
    bench.libraries.add(talk);
    assertThat(bench.choice("speaks").name()).isEqualTo("Say");
    assertThat(bench.findings()).isEmpty();
  }
}
