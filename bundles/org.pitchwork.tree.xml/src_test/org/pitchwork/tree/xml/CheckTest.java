package org.pitchwork.tree.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.engine.Problem;
import org.pitchwork.tree.nav2.Nav2Nodes;

class CheckTest {
  private static final Palette PALETTE =
      Run.loader()
          .open(
              Run.source(
                  """
                  <root><TreeNodesModel>
                    <Action ID='Sum'><output_port name='result' type='string'/><input_port name='terms' type='unsigned int'/></Action>
                    <Action ID='Measure'><output_port name='metres' type='double'/></Action>
                    <Control ID='RecoveryNode'/>
                  </TreeNodesModel></root>\
                  """))
          .palette();

  private static List<String> check(String xml) {
    return Run.loader().check(Run.source(xml), PALETTE).stream().map(Problem::toString).toList();
  }

  @Test
  void reportsEveryFaultAtOnceWithItsLine() {
    String xml =
        Run.file(
            "<Sequence>\n"
                + "<Drive/>\n"
                + "<SubTree ID='Dock'/>\n"
                + "<Inverter/>\n"
                + "<Sleep\n"
                + "msecs='1'/></Sequence>");
    List<String> faults =
        List.of(
            "t.xml:2: unknown node 'Drive'; no installed library or palette has it",
            "t.xml:3: there is no tree 'Dock'; define it, or <include> its file",
            "t.xml:4: Inverter takes 1 child, but has 0",
            "t.xml:6: Sleep has no port 'msecs'; did you mean 'msec'?");
    assertThat(check(xml)).isEqualTo(faults);
    assertThatThrownBy(() -> Run.ofFile(xml))
        .isInstanceOf(InputException.class)
        .hasMessage(String.join("\n", faults));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <Sum result='total'/>                         | is an output and needs an entry; write result="{total}"
          <Sum terms='1.5'/>                            | '1.5' is not a whole number
          <Sleep msec='delay'/>                         | for an entry write {delay}
          <Sleep msec='1,5'/>                           | write a decimal point
          <Sleep msec='1,000'/>                         | write thousands without a mark
          <Script code='x := 1,000'/>                   | numbers are written as 0.5 or 1000
          <Sleep sec='2'/>                              | has no port 'sec'; the choices are msec
          <AlwaysSuccess frame='map'/>                  | has no port 'frame'; it has none
          <SpeedController><a:S/></SpeedController>     | no installed library or palette has it
          <Sleep msec='-1'/>                            | cannot be negative
          <Sleep/>                                      | warning: Sleep needs its port 'msec'
          <sequence><a:S/></sequence>                   | did you mean 'Sequence'?
          <SequenceStar><a:S/></SequenceStar>           | 'pitchwork tree upgrade' converts
          <RecoveryNode><a:S/></RecoveryNode>           | takes 2 children, but has 1
          <Parallel success_count='2'><a:S/></Parallel> | 'success_count' is 2, but the number of children is 1
          <a:S/><b:S/>                                  | needs one root node, but has 2
          <SubTree ID='Main'/>                          | a tree cannot run itself: Main > Main
          <Script code='x := (1'/>                      | bad script "x := (1": expected ')'
          <a:S _while='1 +'/>                           | _while: bad script
          <a:S _skipif='true'/>                         | warning: '_skipif' has no effect; did you mean '_skipIf'?
          <a:S skipIf='true'/>                          | did you mean '_skipIf'?
          <Script code='speed := 1; sped > 0'/>         | reads the entry 'sped', which nothing writes; did you mean 'speed'?
          <Script code='count = 1'/>                    | the entry 'count', which nothing writes
          <Sequence><Measure metres='{m}'/><Sleep msec='{m}'/></Sequence> | needs type int, but the entry has type double
          <Sequence><Mesure metres='{m}'/><Script code='m'/></Sequence>   | did you mean 'Measure'?
          """)
  void findsExactlyOneProblemAndSuggestsARemedy(String root, String message) {
    assertThat(check(Run.file(root)))
        .singleElement()
        .asString()
        .startsWith("t.xml:1: ")
        .contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <SubTree ID='Wait' time='{t}'/>        | ``
          <SubTree ID='Wait' _autoremap='true'/> | ``
          <SubTree ID='Wait'/>                   | t.xml:2: warning: Sleep reads the entry 'time', which nothing writes; pass it to the SubTree at t.xml:1 with time="{=}"
          <SubTree ID='Wait' time='long'/>       | t.xml:2: port 'msec' of Sleep cannot use {time}: 'long' is not a number
          """)
  void followsEntriesIntoSubtrees(String call, String expected) {
    String xml =
        "<root BTCPP_format='4' main_tree_to_execute='Main'><BehaviorTree"
            + " ID='Main'><Sequence><Script code='t:=1; time:=2'/>"
            + call
            + "</Sequence></BehaviorTree>\n"
            + "<BehaviorTree ID='Wait'><Sleep msec='{time}'/></BehaviorTree></root>";
    assertThat(String.join("\n", check(xml))).isEqualTo(expected);
  }

  @Test
  void theFilesOwnModelServesForCheckingButNotForRunning() {
    String xml =
        Run.file("<Beep times='2'/>")
            .replace(
                "</root>",
                "<TreeNodesModel><Action ID='Beep'><input_port"
                    + " name='times'/></Action></TreeNodesModel></root>");
    assertThat(check(xml)).isEmpty();
    assertThatThrownBy(() -> Run.ofFile(xml))
        .hasMessageContaining("no installed library has its code");
  }

  @Test
  void anExportedPaletteDeclaresTheSameNodes() {
    List<NodeType> types = new Nav2Nodes().nodeTypes();
    Palette read = Run.loader().open(Run.source(PaletteWriter.write(types))).palette();
    assertThat(read.nodes().values())
        .map(CheckTest::declaration)
        .isEqualTo(types.stream().map(CheckTest::declaration).toList());
  }

  private static List<?> declaration(NodeType type) {
    List<?> ports =
        type.ports().stream()
            .map(
                (Port<?> port) ->
                    List.of(
                        port.name(),
                        port.direction(),
                        port.type(),
                        port.defaultText(),
                        port.description()))
            .toList();
    return List.of(type.id(), type.kind(), type.description(), ports);
  }
}
