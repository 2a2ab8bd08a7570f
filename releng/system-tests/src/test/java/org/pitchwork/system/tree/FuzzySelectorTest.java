package org.pitchwork.system.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.core.input.InputException;
import org.pitchwork.system.Product;
import org.pitchwork.system.platform.Commands;
import org.pitchwork.tree.fuzzy.FuzzyNodes;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.xml.TreeLoader;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.tree.xml.document.XmlText;
import org.pitchwork.tree.xml.trace.Probes;
import org.pitchwork.tree.xml.trace.Trace;

class FuzzySelectorTest {
  private static final Path EXAMPLE = Product.ROOT.resolve("examples/move-selector");
  private static final String INPUTS = "ball_distance='{d}' ball_speed='{v}'";

  private static Trace trace(TreeSource source) {
    var loader = new TreeLoader(List.of(new StandardNodes(), new FuzzyNodes(), new Probes()));
    return new Trace(
        host -> loader.load(source, host),
        0.1,
        1,
        error -> {
          throw new AssertionError(error);
        });
  }

  private static Trace selector(String ports, String children) {
    String rules = XmlText.escape(EXAMPLE.resolve("move.fcl").toString());
    return trace(
        new TreeSource.InMemory(
            "t.xml",
            "<root BTCPP_format='4'><BehaviorTree><FuzzySelector rules=\""
                + rules
                + "\" "
                + ports
                + ">"
                + children.replaceAll("\\w+", "<Probe name='$0' plan='R'/>")
                + "</FuzzySelector></BehaviorTree></root>"));
  }

  private static String step(Trace trace, double distance, double speed) {
    trace.tree().blackboard().entry("d").set(distance);
    trace.tree().blackboard().entry("v").set(speed);
    return trace.step().split(" ", 3)[2];
  }

  @Test
  void theExampleWaitsRunsAndThenWalksToARollingBall() {
    assertThat(
            Commands.run("tree", "trace", EXAMPLE.resolve("move.xml"), "--plan", "Sleep=R")
                .out()
                .lines())
        .contains(
            "1 RUNNING stay:R",
            "3 RUNNING stay:halt run:R",
            "7 RUNNING run:halt walk:R",
            "12 RUNNING walk:R");
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.6, walk", "5, 4, run", "5, 0, stay"})
  void followsTheRulesThatTheThesisPrints(double distance, double speed, String child) {
    assertThat(step(selector(INPUTS, "run stay walk"), distance, speed)).isEqualTo(child + ":R");
  }

  @Test
  void childrenWithoutTheTermsNamesComeInTheirOrder() {
    Trace trace = selector(INPUTS + " result='{pace}'", "a b c");
    assertThat(step(trace, 5, 4)).isEqualTo("c:R");
    assertThat(trace.tree().blackboard().entry("pace").value()).isEqualTo(2.0);
  }

  /** For a far ball the pace goes from 0 at 0.1 m/s to 1 at 0.6 m/s. */
  @Test
  void stickinessStopsANoisyInputFromFlippingTheChoice() {
    List<Double> speeds = List.of(0.33, 0.37, 0.33, 0.39, 0.41, 0.33);
    Trace loose = selector(INPUTS, "stay walk run");
    Trace sticky = selector(INPUTS + " stickiness='0.1'", "stay walk run");
    assertThat(speeds.stream().map(speed -> step(loose, 5, speed)).toList())
        .filteredOn(events -> events.contains("halt"))
        .hasSize(4);
    assertThat(speeds.stream().map(speed -> step(sticky, 5, speed)).toList())
        .containsExactly("stay:R", "stay:R", "stay:R", "stay:R", "stay:halt walk:R", "walk:R");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ball_distance='1' ball_sped='1'                  | a b c     | did you mean 'ball_speed'?
          ball_distance='1'                                | a b c     | port 'ball_speed' is not given
          ball_distance='far' ball_speed='1'               | a b c     | 'far' is not a number
          ball_distance='1' ball_speed='1' stickiness='2'  | a b c     | from 0 to below 0.5
          ball_distance='1' ball_speed='1'                 | a b       | a child for each of the terms [stay, walk, run]
          ball_distance='1' ball_speed='1'                 | run wlak stay | name one child after each
          """)
  void refusesATreeThatDoesNotFitItsRuleBase(String ports, String children, String message) {
    assertThatThrownBy(() -> selector(ports, children))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("t.xml:1: ", message);
  }
}
