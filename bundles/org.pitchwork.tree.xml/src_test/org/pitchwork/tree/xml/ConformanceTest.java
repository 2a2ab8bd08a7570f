package org.pitchwork.tree.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ConformanceTest {
  private static final Path CASES =
      Path.of(
          System.getProperty("pitchwork.root"),
          "bundles/org.pitchwork.tree.xml/src_test/org/pitchwork/tree/xml/fixtures/conformance.txt");

  @TestFactory
  Stream<DynamicTest> ticksAsBehaviorTreeCppDoes() throws IOException {
    return Arrays.stream(Files.readString(CASES).split("\\R\\R"))
        .skip(1)
        .map(text -> text.lines().toList())
        .map(
            lines ->
                DynamicTest.dynamicTest(
                    lines.get(0),
                    () -> {
                      List<String> expected = lines.subList(2, lines.size());
                      var run = Run.ofFile(lines.get(1));
                      assertThat(run.steps(expected.size())).as(lines.get(1)).isEqualTo(expected);
                      assertThat(run.errors).isEmpty();
                    }));
  }
}
