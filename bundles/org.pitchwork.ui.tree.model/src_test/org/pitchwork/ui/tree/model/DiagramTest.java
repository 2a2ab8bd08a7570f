package org.pitchwork.ui.tree.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.tree.model.diagram.Badges;
import org.pitchwork.ui.tree.model.diagram.Box;
import org.pitchwork.ui.tree.model.diagram.Diagram;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.diagram.Painter;
import org.pitchwork.ui.tree.model.diagram.Slot;
import org.pitchwork.ui.tree.model.diagram.Surface;
import org.pitchwork.ui.tree.model.diagram.Svg;

class DiagramTest {
  private Bench bench;

  @BeforeEach
  void start(@TempDir Path folder) {
    bench = new Bench(folder);
  }

  @Test
  void noNodesOverlapAndEachParentIsMidwayInBothLayouts() {
    bench.open(Bench.file(ragged(new Random(4), 5)));
    for (boolean sideways : List.of(true, false)) {
      bench.editor.setSideways(sideways);
      List<Item> items = bench.editor.diagram().items();
      assertThat(items).hasSizeGreaterThan(40);
      Function<Item, Integer> across =
          item -> sideways ? item.box().centreY() : item.box().centreX();
      for (Item item : items) {
        assertThat(items.stream().filter(other -> other.box().meets(item.box())))
            .containsExactly(item);
        List<Integer> middles = item.children().stream().map(across).toList();
        assertThat(middles).isSorted();
        if (!middles.isEmpty()) {
          assertThat(middles.get(0) + middles.get(middles.size() - 1) - 2 * across.apply(item))
              .isBetween(-1, 1);
        }
      }
    }
  }

  @Test
  void aHugeTreeOpensFoldedExpandsAndPaintsOnlyWhatIsInView() {
    String xml = "<Say word=\"x\"/>\n";
    for (int level = 0; level < 4; level++) {
      xml = "<Sequence>\n" + xml.repeat(10) + "</Sequence>\n";
    }
    bench.open(Bench.file(xml));
    assertThat(bench.editor.diagram().items()).hasSize(112);
    bench.editor.unfoldAll(bench.item("Main"));
    Diagram diagram = bench.editor.diagram();
    assertThat(diagram.items()).hasSize(11_112);
    var painted = new HashSet<Item>();
    Surface nowhere =
        (Surface)
            Proxy.newProxyInstance(
                Surface.class.getClassLoader(),
                new Class<?>[] {Surface.class},
                (proxy, method, arguments) -> null);
    new Painter(
            diagram,
            nowhere,
            true,
            item -> {
              painted.add(item);
              return Badges.NONE;
            })
        .paint(new Box(0, 200_000, 1000, 600), 1);
    assertThat(painted).hasSizeBetween(5, 30);
  }

  @Test
  void aDropGoesIntoAControlOrBetweenLeaves() {
    bench.open(Bench.file(Bench.saying("a", "b")));
    Diagram diagram = bench.editor.diagram();
    Item sequence = bench.item("Sequence");
    Box b = bench.item("b").box();
    assertThat(Slot.near(diagram, b.centreX(), b.y() + 2)).contains(new Slot(sequence, 1));
    assertThat(Slot.near(diagram, sequence.box().centreX(), sequence.box().centreY()))
        .contains(new Slot(sequence, 2));
    assertThat(Slot.near(diagram, b.right() + 500, b.y())).isEmpty();
  }

  @Test
  void aTreeThatCallsItselfExpandsOnlyOnce() {
    bench.open(Bench.file("<Inverter><SubTree ID=\"Main\" name=\"again\"/></Inverter>"));
    bench.editor.fold(bench.item("again"), false);
    assertThat(bench.shape()).isEqualTo("Inverter(again(Inverter(again)))");
  }

  @Test
  void namesStayTextInSvg() {
    bench.open(Bench.file("<Say name=\"&lt;script&gt;%d&amp;\"/>"));
    XmlDocument svg =
        XmlDocument.parse(TextFile.of("", Svg.of(bench.editor.diagram(), item -> Badges.NONE)));
    assertThat(svg.root().children("text"))
        .extracting(XmlElement::text)
        .containsExactly("Main", "<script>%d&", "Say");
  }

  private static String ragged(Random random, int depth) {
    if (depth == 0 || (depth < 4 && random.nextInt(3) == 0)) {
      return "<Say word=\"" + "w".repeat(random.nextInt(30)) + "\"/>";
    }
    return IntStream.range(0, 2 + random.nextInt(2))
        .mapToObj(i -> ragged(random, depth - 1))
        .collect(Collectors.joining("", "<Sequence>", "</Sequence>"));
  }
}
