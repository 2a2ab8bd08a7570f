package org.pitchwork.ui.tree.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.xml.Declaration;
import org.pitchwork.ui.tree.model.edit.ModelEdits;
import org.pitchwork.ui.tree.model.files.Findings;
import org.pitchwork.ui.tree.model.files.OpenFile;

class DeclaringTest {
  private static final Declaration.Field SPEED =
      new Declaration.Field("speed", Port.Direction.INPUT, "double", "0.5", "m/s");

  private final Bench bench;
  private final ModelEdits model;

  DeclaringTest(@TempDir Path folder) {
    bench = new Bench(folder);
    model = new ModelEdits(bench.editor);
  }

  private List<Findings.Finding> findings() {
    return Findings.job(bench.workspace, bench.editor.projects()).get().all();
  }

  @Test
  void aProjectOpensOnItsTreeAndTakesTheDeclarationsInOneStep() {
    bench.write("main.xml", Bench.file("<Gate><Say volume=\"3\"/></Gate>"));
    OpenFile project =
        bench.open(bench.write("p.btproj", Bench.part("  <include path=\"main.xml\"/>\n")));
    assertThat(bench.editor.file().orElseThrow().name()).isEqualTo("main.xml");
    assertThat(findings()).hasSize(2);
    assertThat(model.declareUnknown()).map(Declaration::id).containsExactly("Gate", "Say");
    assertThat(project.text())
        .contains("    <Action ID=\"Say\">\n      <input_port name=\"volume\"/>\n");
    assertThat(findings()).isEmpty();
    assertThat(bench.item("Say").type().orElseThrow().ports())
        .map(Port::name)
        .containsExactly("volume");
    assertThat(bench.choice("Say").group()).isEqualTo("declared in the project");
    bench.workspace.step(true);
    assertThat(project.isChanged()).isFalse();
  }

  @Test
  void changingADeclarationKeepsWhatTheFormDoesNotShow() {
    OpenFile file =
        bench.open(
            Bench.file(
                "<Dock/>",
                "<TreeNodesModel><Action ID=\"Dock\" editable=\"true\"><MetadataFields><Metadata author=\"me\"/></MetadataFields></Action></TreeNodesModel>"));
    var changed = new Declaration("Dock", NodeType.Kind.CONDITION, "Docks.", List.of(SPEED));
    model.declare(changed, "Dock");
    bench.select("Dock");
    assertThat(model.ofSelection()).contains(changed);
    assertThat(file.text()).contains("editable=\"true\"", "author=\"me\"");
  }

  @ParameterizedTest
  @CsvSource({
    "Sequence, a, standard node",
    "Main, a, of a tree",
    "2nd, a, starts with a letter",
    "Dock, a, already",
    "Go, name, not 'name'",
    "Go, speed, two ports"
  })
  void refusesWhatCouldNotBeUsed(String id, String port, String message) {
    bench.open(Bench.file("<Dock/>"));
    model.declareUnknown();
    var ports = List.of(SPEED, new Declaration.Field(port, Port.Direction.OUTPUT, "", "", ""));
    assertThatThrownBy(
            () -> model.declare(new Declaration(id, NodeType.Kind.ACTION, "", ports), ""))
        .hasMessageContaining(message);
  }
}
