package org.pitchwork.ui.tree.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.OpenFile;
import org.pitchwork.ui.tree.model.files.Search;

class LimitsTest {
  private Bench bench;

  @BeforeEach
  void start(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @Test
  void theNewestThousandStepsCanBeUndone() {
    OpenFile file = bench.open(Bench.file(Bench.saying("a")));
    NodeRef node = bench.item("a").node();
    for (int step = 1; step <= 1005; step++) {
      bench.edits.set(node, "word", "w" + step);
      bench.workspace.endRun();
    }

    while (bench.workspace.nextStep(true).isPresent()) {
      bench.workspace.step(true);
    }

    assertThat(file.text()).contains("word=\"w5\"");
  }

  @Test
  void aLargeFileHasFewerStepsToUndo() {
    String remark = "<!--" + "x".repeat(3_000_000) + "-->\n";
    OpenFile file = bench.open(Bench.file(Bench.saying("a"), remark));
    NodeRef node = bench.item("a").node();
    for (int step = 1; step <= 8; step++) {
      bench.edits.set(node, "word", "w" + step);
      bench.workspace.endRun();
    }

    while (bench.workspace.nextStep(true).isPresent()) {
      bench.workspace.step(true);
    }

    assertThat(file.text().contains("word=\"w2\""))
        .as("six steps hold 18 million characters")
        .isTrue();
  }

  @Test
  void aFileOfTwoMegabytesIsNotTriedAsAPalette() {
    String palette = "<root><TreeNodesModel><Action ID='%s'/></TreeNodesModel></root>";
    for (String node : List.of("Small", "Large")) {
      String text = palette.formatted(node);
      int size = node.equals("Small") ? (2 << 20) - 1 : 2 << 20;
      bench.write(node + ".xml", text + " ".repeat(size - text.length()));
    }
    bench.open(Bench.file("<Sequence><Small/><Large/></Sequence>"));

    assertThat(bench.findings()).singleElement().asString().contains("unknown node 'Large'");
  }

  @Test
  void aSearchGivesItsFirstFiveHundredMatches() {
    bench.open(Bench.file("<Sequence>" + "<Say/>".repeat(501) + "</Sequence>"));

    assertThat(Search.find(bench.workspace, "say")).hasSize(500);
  }

  @Test
  void onlyTheFirstHundredFilesOfAFolderAreTriedAsPalettes() {
    for (int number = 100; number < 201; number++) {
      bench.write(
          "a" + number + ".xml",
          "<root><TreeNodesModel><Action ID='N" + number + "'/></TreeNodesModel></root>");
    }
    bench.open(Bench.file("<Sequence><N199/><N200/></Sequence>"));

    assertThat(bench.findings()).singleElement().asString().contains("unknown node 'N200'");
  }
}
