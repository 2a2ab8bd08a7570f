package org.pitchwork.system.navigation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.system.Product.Result;
import org.pitchwork.system.platform.Commands;
import org.w3c.dom.Document;

class PlanCommandTest {
  private static final String SCENE =
      """
      {"id":"a","bounds":[-3,-2,3,2],"robot_radius":0.1,"start":[-2,0],"goal":[2,0],"circles":[[0,0,0.5]]}
      """;

  @TempDir Path folder;

  private Result plan(String scenes, String... flags) throws IOException {

    var arguments =
        new ArrayList<>(
            List.of("plan", Files.writeString(folder.resolve("s.jsonl"), scenes).toString()));
    arguments.addAll(List.of(flags));
    return Commands.run(arguments.toArray());
  }

  @Test
  void printsThePathOrWhyThereIsNone() throws IOException {
    Result result =
        plan(SCENE + "\n" + SCENE.replace("0.5]]", "0.5]],\"rectangles\":[[1,-2,1.2,2]]"));
    assertThat(result.exit()).isZero();
    assertThat(result.out().lines().toList())
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .startsWith("{\"id\":\"a\",\"path\":[[-2.0,0.0],")
                    .contains("\"length\":4.18"),
            line -> assertThat(line).contains("\"path\":null", "\"reason\":\"unreachable\""));
  }

  @Test
  void repeatsItsPathForTheSameSeed() throws IOException {
    var paths = new ArrayList<String>();
    for (String seed : List.of("1", "1", "2")) {
      paths.add(
          plan(SCENE, "--planner", "rrt", "--set", "step=0.2", "--seed", seed)
              .out()
              .replaceAll("\"ms\".*", ""));
    }
    assertThat(paths.get(0)).isEqualTo(paths.get(1)).isNotEqualTo(paths.get(2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "circles"   | "circle"          | circles
          [0,0,0.5]   | [0,0]             | a circle must be [x, y, radius]
          [0,0,0.5]   | [0,0,-1]          | negative
          [0,0,0.5]   | [0,1e999,1]       | none beyond
          [-3,-2,3,2] | [3,-2,-3,2]       | each min below its max
          [2,0]       | "east"            | must be [x, y]
          "id"        | "format":2,"id"   | format 1 only
          ]]}         | ]]                | not valid JSON
          """)
  void refusesBadScenesByLineAndPrintsNoPaths(String good, String bad, String message)
      throws IOException {
    Result result = plan(SCENE + SCENE.replace(good, bad));
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains("s.jsonl:2: ", message);
    assertThat(result.out()).isEmpty();
  }

  @Test
  void suggestsWhatWasMeant() throws IOException {
    assertThat(plan(SCENE, "--planner", "tangnet").err()).contains("'tangent'");
    assertThat(plan(SCENE, "--planner", "rrt", "--set", "goalbias=0.2").err())
        .contains("'goal-bias'");
    assertThat(plan(SCENE, "--planner", "rrt", "--set", "step=far").err())
        .contains("'step' must be a number");
    assertThat(plan(SCENE + SCENE, "--svg", folder.resolve("x.svg").toString()).err())
        .contains("--scene");
  }

  @Test
  void drawsSvgInWhichTheIdStaysText() throws Exception {
    Path svg = folder.resolve("scene.svg");
    assertThat(plan(SCENE.replace("\"a\"", "\"<b>&%s\""), "--svg", svg.toString()).exit()).isZero();
    Document picture =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(picture.getElementsByTagName("text").item(0).getTextContent())
        .startsWith("<b>&%s, ");
    assertThat(picture.getElementsByTagName("polyline").getLength()).isGreaterThan(1);
  }

  @Test
  void neverDrawsOverItsInput() throws IOException {
    assertThat(plan(SCENE, "--svg", folder.resolve("s.jsonl").toString()).exit()).isEqualTo(2);
    assertThat(folder.resolve("s.jsonl")).hasContent(SCENE);
  }
}
