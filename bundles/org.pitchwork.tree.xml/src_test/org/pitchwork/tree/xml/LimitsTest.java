package org.pitchwork.tree.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pitchwork.tree.xml.Xml.call;
import static org.pitchwork.tree.xml.Xml.root;
import static org.pitchwork.tree.xml.Xml.tree;
import static org.pitchwork.tree.xml.Xml.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.xml.trace.StandIns;
import org.pitchwork.tree.xml.upgrade.Upgrade;

/** Each limit of a tree file, at the limit and just past it. */
class LimitsTest {
  private static final String LEAF = "<AlwaysSuccess/>";

  @TempDir Path folder;

  private static void assertLimit(int most, String message, IntConsumer use) {
    use.accept(most);
    assertThatThrownBy(() -> use.accept(most + 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static String numbered(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
  }

  /** Trees that each call the next, down to a last node. */
  private static String chain(int length, IntFunction<String> body, String last) {
    return root(numbered(length, i -> tree(i, body.apply(i + 1))) + tree(length, last));
  }

  private static String twice(int tree) {
    return "<Sequence>" + call(tree) + call(tree) + "</Sequence>";
  }

  private static String ofParts(int parts) {
    return "'" + "x".repeat(8 * parts) + "'";
  }

  private static void load(String xml) {
    new Run(Run.loader(), new TreeSource.InMemory("t.xml", xml), 1).steps(1);
  }

  private void loadFile(String name) {
    new Run(Run.loader(), new TreeSource.OnDisk(folder.resolve(name)), 1).steps(1);
  }

  @Test
  void nesting() {
    assertLimit(
        256,
        "limit of 256 nodes",
        depth ->
            load(
                Run.file("<Inverter>".repeat(depth - 1) + LEAF + "</Inverter>".repeat(depth - 1))));
    assertLimit(512, "limit of 512", depth -> load(chain(depth - 1, Xml::call, LEAF)));
    assertThatThrownBy(() -> load(chain(5000, Xml::call, LEAF)))
        .hasMessageContaining("limit of 512");
  }

  @Test
  void attributesAndDeclaredPorts() {
    assertLimit(
        256,
        "limit of 256 attributes",
        count -> load(Run.file("<AlwaysSuccess" + numbered(count, i -> " _x" + i + "=''") + "/>")));
    assertLimit(256, "limit of 256 ports", count -> load(root(tree(0, LEAF) + model(count))));
  }

  private static String model(int ports) {
    return "<TreeNodesModel><SubTree ID='T1'>"
        + numbered(ports, i -> "<input_port name='p" + i + "' default='1'/>")
        + "</SubTree></TreeNodesModel>";
  }

  @Test
  void thePartsOfAFile() {
    assertLimit(
        500_000,
        "the file has more than the limit of 500000 parts",
        parts -> load(root(tree(0, "<AlwaysSuccess name=" + ofParts(parts - 7) + "/>"))));
  }

  @Test
  void thePartsOfAnExpandedTree() {
    String called = tree(1, "<Probe plan=" + ofParts(496) + "/>");
    assertLimit(
        500_000,
        "with its subtrees 'T0' has more than the limit of 500000 parts",
        parts ->
            load(
                root(
                    tree(
                            0,
                            "<Sequence>"
                                + call(1).repeat(1000)
                                + LEAF.repeat(parts - 499_001)
                                + "</Sequence>")
                        + called)));
  }

  @Test
  void subtreesCannotMultiplyNodesPortsOrScriptsPastTheLimit() {
    String ports = "<SubTree ID='T99'" + numbered(200, i -> " p" + i + "='1'") + "/>";
    String script = "<Script code='" + "a;".repeat(20_000) + "'/>";
    String defaults = "<Sequence>" + call(1).repeat(2500) + "</Sequence>";
    assertThat(
            List.of(
                chain(100, LimitsTest::twice, LEAF),
                chain(16, LimitsTest::twice, ports).replace("</root>", tree(99, LEAF) + "</root>"),
                chain(16, LimitsTest::twice, script),
                root(tree(0, defaults) + tree(1, LEAF) + model(256))))
        .allSatisfy(
            xml ->
                assertThat(Run.check(xml))
                    .singleElement()
                    .asString()
                    .contains("limit of 500000 parts"));
  }

  @Test
  void anUpgradeCannotMultiplyPortsPastTheLimit() {
    String xml = root(tree(0, call(1).repeat(2500)) + model(256)).replace("'4'", "'3'");

    assertThatThrownBy(() -> Upgrade.of(TreeFile.read(Run.source(xml)), Palette.EMPTY))
        .hasMessageContaining("limit of 500000 parts");
  }

  @Test
  void includes() throws IOException {
    write(folder.resolve("65.xml"), tree(0, LEAF));
    for (int i = 0; i < 65; i++) {
      write(folder.resolve(i + ".xml"), "<include path='" + (i + 1) + ".xml'/>");
    }
    for (int count = 2000; count <= 2001; count++) {
      write(folder.resolve(count + ".xml"), "<include path='65.xml'/>".repeat(count));
    }

    assertLimit(64, "nested 64 deep", depth -> loadFile(65 - depth + ".xml"));
    assertLimit(2000, "limit of 2000 includes", count -> loadFile(count + ".xml"));
  }

  @Test
  void filesCountTogether() throws IOException {
    String many = tree(0, "<AlwaysSuccess name=" + ofParts(260_000) + "/>");
    String lengthy = tree(0, LEAF) + "<!--" + "x".repeat(8 << 20) + "-->";
    write(folder.resolve("many.xml"), many);
    write(folder.resolve("more.xml"), "<include path='many.xml'/>" + many);
    write(folder.resolve("long.xml"), lengthy);
    write(folder.resolve("longer.xml"), "<include path='long.xml'/>" + lengthy);

    assertThatThrownBy(() -> loadFile("more.xml"))
        .hasMessageContaining("together the files have more than");
    assertThatThrownBy(() -> loadFile("longer.xml"))
        .hasMessageContaining("limit of 16777216 characters");
  }

  @Test
  void aThousandErrorsAreListed() {
    assertThat(Run.check(root(numbered(1000, i -> "<BehaviorTree/>\n") + tree(0, LEAF))))
        .hasSize(1000);
    assertThat(Run.check(root("<BehaviorTree/>\n".repeat(3000) + tree(0, LEAF))))
        .hasSize(1001)
        .last()
        .asString()
        .contains("the rest are not listed");
  }

  @Test
  void scriptsCountTogetherButEachOnlyOnce() {
    IntFunction<String> script = length -> "<Script code='1" + " ".repeat(length - 1) + "'/>";
    assertLimit(
        1 << 20,
        "limit of 1048576 characters",
        length ->
            load(
                Run.file(
                    "<Sequence>"
                        + script.apply(1000).repeat(2)
                        + script.apply(length - 1000)
                        + "</Sequence>")));
  }

  @Test
  void theTypesOfLeavesInATrace() {
    assertLimit(
        10_000,
        "limit of 10000 types",
        count -> {
          var source =
              new TreeSource.InMemory("t.xml", Run.file(numbered(count, i -> "<A" + i + "/>")));
          new StandIns(Map.of()).libraries(List.of(), Run.loader().open(source), Palette.EMPTY);
        });
  }

  @Test
  void theLengthOfATrace() {
    // With the number of its step and the rest, a line has just under a mebibyte.
    String probe = "<Probe plan='R' name='" + "x".repeat((1 << 20) - 20) + "'/>";
    assertLimit(
        16,
        "the trace is longer than the limit",
        steps ->
            new Run(Run.loader(), new TreeSource.InMemory("t.xml", Run.file(probe)), 1)
                .steps(steps));
  }
}
