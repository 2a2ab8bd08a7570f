package org.pitchwork.tree.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pitchwork.tree.xml.Xml.call;
import static org.pitchwork.tree.xml.Xml.root;
import static org.pitchwork.tree.xml.Xml.tree;
import static org.pitchwork.tree.xml.Xml.write;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.xml.document.XmlDocument;

class LoadingTest {
  /** A library whose files lie in a folder, with a node Kick that gives one result. */
  private record Team(String id, Path folder, Status kick) implements NodeLibrary {
    @Override
    public String description() {
      return "";
    }

    @Override
    public List<NodeType> nodeTypes() {
      return List.of(NodeType.action("Kick", "", context -> () -> kick));
    }

    @Override
    public Optional<URL> resource(String path) {
      try {
        return Files.exists(folder.resolve(path))
            ? Optional.of(folder.resolve(path).toUri().toURL())
            : Optional.empty();
      } catch (MalformedURLException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  @Test
  void includesAreRelativeMayRepeatAndCanBeOverridden(@TempDir Path folder) throws IOException {
    write(folder.resolve("common.xml"), tree(2, "<b:S/>") + tree(3, "<old:S/>"));
    write(folder.resolve("parts/a.xml"), "<include path='..\\common.xml'/>" + tree(1, call(2)));
    TreeSource main =
        write(
            folder.resolve("main.xml"),
            "<include path='./parts/a.xml'/><include path='common.xml'/>"
                + tree(0, "<Sequence>" + call(1) + call(3) + "</Sequence>")
                + tree(3, "<c:S/>"));
    new Run(Run.loader(), main, 1).expect("S b:S c:S");
    assertThat(Run.loader().open(main).files()).hasSize(3);
  }

  @Test
  void aLibrarysFilesIncludeEachOtherAndPreferItsOwnNodes(@TempDir Path folder) throws IOException {
    write(folder.resolve("plays/game.xml"), "<include path='../skills.xml'/>" + tree(0, call(1)));
    write(folder.resolve("skills.xml"), tree(1, "<Kick/>"));
    TreeLoader loader =
        Run.loader(
            new Team("ours", folder, Status.SUCCESS), new Team("others", folder, Status.FAILURE));
    new Run(loader, loader.locate("ours:plays/game.xml", Path.of("")), 1).expect("S");
    new Run(loader, Run.source(root("<include path='others:plays/game.xml'/>")), 1).expect("F");
    new Run(loader, Run.source(Run.file("<Kick _library='others'/>")), 1).expect("F");
    assertThatThrownBy(() -> new Run(loader, Run.source(Run.file("<Kick/>")), 1))
        .hasMessageContaining("offered by others and ours");
    assertThatThrownBy(() -> loader.locate("ours:../x.xml", folder))
        .hasMessageContaining("leads out of the library");
    assertThatThrownBy(() -> loader.locate("uors:x.xml", folder))
        .hasMessageContaining("did you mean 'ours'?");
  }

  @Test
  void refusesIncludeCyclesAndMissingFiles(@TempDir Path folder) throws IOException {
    write(folder.resolve("b.xml"), "\n<include path='a.xml'/>\n<include path='c.xml'/>");
    TreeSource first =
        write(folder.resolve("a.xml"), "<include path='b.xml'/>" + tree(0, "<a:S/>"));
    assertThatThrownBy(() -> new Run(Run.loader(), first, 1))
        .hasMessageContainingAll(
            "b.xml:2: cannot include: the files include each other",
            "b.xml:3: cannot include",
            "no such file");
  }

  @Test
  void tenTimesTheSubtreesCostAboutTenTimesAsMuchToLoad() {
    assertThat((double) bytesToLoad(10_000) / bytesToLoad(1000)).isLessThan(13);
  }

  /** Allocation stands for work here, since it does not depend on the machine's load. */
  private static long bytesToLoad(int instances) {
    String xml =
        root(
            tree(0, "<Sequence>" + "<SubTree ID='T1' plan='S'/>".repeat(instances) + "</Sequence>")
                + tree(1, "<Probe plan='{plan}'/>"));
    long before = Run.allocatedBytes();
    assertThat(Run.ofFile(xml).tree().nodes()).hasSize(1 + 2 * instances);
    return Run.allocatedBytes() - before;
  }

  @Test
  void tickingAllocatesNothing() {
    var tree =
        Run.of(
                """
                <ReactiveSequence>
                  <RunOnce><Script code='n := 0; wait := 5; mode := "b"'/></RunOnce>
                  <Script code='n += 1' _while='n >= 0 && mode != "a"'/>
                  <Parallel><Switch2 variable='{mode}' case_1='a' case_2='b'><AlwaysFailure/><Sleep msec='{wait}'/><AlwaysFailure/></Switch2></Parallel>
                </ReactiveSequence>\
                """)
            .tree();
    tree.tick();
    long before = Run.allocatedBytes();
    for (int i = 0; i < 10_000; i++) {
      tree.tick();
    }
    assertThat(Run.allocatedBytes() - before).isLessThan(10_000);
  }

  @Test
  void anEditedFileStillNamesItsMainTree() {
    XmlDocument document =
        XmlDocument.parse(
            TextFile.of(
                "t.xml",
                root(tree(1, "<AlwaysSuccess/>") + tree(0, "<Probe name='b' plan='S'/>"))));
    XmlDocument edited = document.edit().set(document.elements().get(4), "plan", "F").apply();
    Run.ofFile(TextFile.decode("t.xml", edited.file().toBytes()).text()).expect("F b:F");
    new Run(
            Run.loader().withDrafts(source -> Optional.of(edited)),
            new TreeSource.OnDisk(Path.of("unsaved.xml")),
            1)
        .expect("F b:F");
  }
}
