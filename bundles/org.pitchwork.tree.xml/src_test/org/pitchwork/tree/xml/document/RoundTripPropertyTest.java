package org.pitchwork.tree.xml.document;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;

class RoundTripPropertyTest {
  /** Writes a random file with the quirks of real ones, and notes what it means. */
  private static final class Sample {
    private static final List<List<String>> VALUES =
        List.of(
            List.of("", ""),
            List.of("a && b<3", "a && b<3"),
            List.of("&lt;&#10;&amp;lt;", "<\n&lt;"),
            List.of("{é}", "{é}"),
            List.of("&nbsp; />", "&nbsp; />"));

    final Random random;
    final String lineEnd;
    final List<String> meaning = new ArrayList<>();
    final byte[] bytes;

    Sample(long seed) {
      random = new Random(seed);
      lineEnd = pick(List.of("\n", "\r\n", "\r"));
      Charset charset = pick(List.of(UTF_8, UTF_8, UTF_16LE, UTF_16BE, ISO_8859_1));
      String start =
          charset.equals(ISO_8859_1)
              ? "<?xml version='1.0' encoding='ISO-8859-1'?>"
              : pick(List.of("", "\uFEFF"));
      bytes = (start + gap() + element(3) + gap()).getBytes(charset);
    }

    <T> T pick(List<T> choices) {
      return choices.get(random.nextInt(choices.size()));
    }

    XmlDocument parse() {
      return XmlDocument.parse(TextFile.decode("t.xml", bytes));
    }

    private String gap() {
      return pick(
          List.of(
              "",
              " ",
              lineEnd + "  ",
              lineEnd + lineEnd + "\t",
              "<!-- <a> -- b -->",
              " <!--c-->" + lineEnd));
    }

    private String element(int depth) {
      String tag = pick(List.of("Sequence", "a.b", "Größe"));
      var text = new StringBuilder("<" + tag);
      var meant = new StringBuilder(tag);
      for (int i = random.nextInt(4); i > 0; i--) {
        List<String> value = pick(VALUES);
        String quote = pick(List.of("'", "\""));
        text.append(pick(List.of(" ", lineEnd + "    ")))
            .append("_p")
            .append(i)
            .append(pick(List.of("=", " = ")))
            .append(quote)
            .append(value.get(0))
            .append(quote);
        meant.append(" _p").append(i).append('=').append(value.get(1));
      }
      meaning.add(meant.toString());
      int children = depth == 0 ? 0 : random.nextInt(4);
      if (children == 0 && random.nextBoolean()) {
        return text + pick(List.of("/>", " />"));
      }
      return text
          + ">"
          + IntStream.range(0, children)
              .mapToObj(i -> gap() + element(depth - 1))
              .collect(Collectors.joining())
          + gap()
          + "</"
          + tag
          + pick(List.of(">", " >"));
    }
  }

  private static List<String> meaning(XmlDocument document) {
    return document.elements().stream()
        .map(
            element ->
                element.tag()
                    + element.attributes().stream()
                        .map(a -> " " + a.name() + "=" + a.value())
                        .collect(Collectors.joining()))
        .toList();
  }

  private static XmlDocument saved(XmlDocument document) {
    return XmlDocument.parse(TextFile.decode("t.xml", document.file().toBytes()));
  }

  @Property(tries = 300, seed = "1")
  void aFileIsUnderstoodAndSavedByteForByte(@ForAll long seed) {
    var sample = new Sample(seed);
    XmlDocument document = sample.parse();
    assertThat(meaning(document)).isEqualTo(sample.meaning);
    assertThat(document.file().toBytes()).isEqualTo(sample.bytes);
    List<String> lines = document.file().text().lines().toList();
    assertThat(document.elements())
        .allMatch(element -> lines.get(element.line() - 1).contains("<" + element.tag()));
  }

  @Property(tries = 300, seed = "2")
  void changingOnePortChangesOneLine(@ForAll long seed) {
    var sample = new Sample(seed);
    XmlDocument before = sample.parse();
    XmlElement element = sample.pick(before.elements());
    String value = sample.pick(List.of("'a' && \"b\"", "two\r\nlines\t", "球 😀", "&amp; <x/>"));
    XmlDocument after = saved(before.edit().set(element, "_p1", value).apply());
    assertThat(after.elements().get(element.index()).value("_p1")).contains(value);
    List<String> old = before.file().text().lines().toList();
    List<String> now = after.file().text().lines().toList();
    assertThat(now).hasSameSizeAs(old);
    assertThat(IntStream.range(0, old.size()).filter(i -> !old.get(i).equals(now.get(i))))
        .hasSize(1);
  }

  @Property(tries = 500, seed = "3")
  void movingOrWrappingANodeKeepsEveryNodeAndComment(@ForAll long seed) {
    var sample = new Sample(seed);
    XmlDocument before = sample.parse();
    XmlElement element = sample.pick(before.elements());
    XmlElement parent = sample.pick(before.elements());
    var expected = new ArrayList<>(sample.meaning);
    XmlEdit edit = before.edit();
    if (parent.start() >= element.start() && parent.end() <= element.end()) {
      edit.wrap(element, "<Repeat n='2'/>");
      expected.add("Repeat n=2");
    } else {
      edit.move(element, parent, sample.random.nextInt(parent.children().size() + 1));
    }
    XmlDocument after = saved(edit.apply());
    assertThat(meaning(after)).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(after.file().text().split("<!--", -1))
        .hasSameSizeAs(before.file().text().split("<!--", -1));
  }

  @Property(tries = 500, seed = "4")
  void aDamagedFileIsReadOrRefusedWithALine(@ForAll long seed) {
    var sample = new Sample(seed);
    var text = new StringBuilder(sample.parse().file().text());
    int at = sample.random.nextInt(text.length());
    text.replace(
        at,
        at + sample.pick(List.of(0, 1, 3, 1000)),
        sample.pick(List.of("", "<", ">", "'", "</", "<!", "&#", "x")));
    try {
      assertThat(XmlDocument.parse(TextFile.of("t.xml", text.toString())).root().end())
          .isLessThanOrEqualTo(text.length());
    } catch (InputException e) {
      assertThat(e.faults().get(0).line()).isPositive();
    }
  }
}
