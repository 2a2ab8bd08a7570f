package org.pitchwork.tree.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.nav2.Nav2Nodes;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.xml.trace.StandIns;

/** Files that were written for other programs' nodes. */
class ForeignFilesTest {
  private static final NodeType MOVE_TO =
      NodeType.action(
          "MoveTo",
          "",
          context -> () -> Status.FAILURE,
          Port.input("spot", PortType.INT, "").optional());
  private static final String OWN =
      "<Action ID='MoveTo'><input_port name='frame'/><input_port name='spot'/></Action>";

  private static String file(String root, String model) {
    return Run.file(root)
        .replace("</root>", "<TreeNodesModel>" + model + "</TreeNodesModel></root>");
  }

  private static Run traced(String xml, StandIns standIns, Palette palette) {
    TreeSource source = Run.source(xml);
    List<NodeLibrary> installed =
        List.of(new StandardNodes(), new Nav2Nodes(), new Run.Library("test", List.of(MOVE_TO)));
    return new Run(
        new TreeLoader(standIns.libraries(installed, Run.loader().open(source), palette)),
        source,
        1);
  }

  private static String declared(String xml) {
    TreeLoader loader = Run.loader(MOVE_TO);
    Project project = loader.open(Run.source(xml));
    return Declaration.addAll(
            project.files().get(0).document(), loader.undeclared(project, Palette.EMPTY))
        .file()
        .text();
  }

  @ParameterizedTest
  @ValueSource(strings = {"<MoveTo frame='table'/>", "<MoveTo spot='kitchen'/>"})
  void anOwnDeclarationWinsButCannotRun(String node) {
    String xml = file(node, OWN);
    assertThat(Run.check(xml, MOVE_TO)).isEmpty();
    traced(xml, new StandIns(Map.of()), Palette.EMPTY).expect("S MoveTo:S");
    assertThatThrownBy(() -> Run.ofFile(xml, MOVE_TO))
        .hasMessageContainingAll("declares its own 'MoveTo'", "library 'test'");
  }

  @Test
  void aNamesakeThatFitsRunsWithAWarning() {
    Run run = Run.ofFile(file("<MoveTo spot='1'/>", OWN), MOVE_TO);
    assertThat(run.tree().warnings()).singleElement().asString().contains("declares its own");
    assertThat(Run.check(file("<MoveTo _library='test' frame='a'/>", OWN), MOVE_TO))
        .singleElement()
        .asString()
        .contains("no port 'frame'");
  }

  @Test
  void aCopyOfTheInstalledDeclarationIsNoClash() {
    String xml = file("<MoveTo spot='1'/>", Declaration.of(MOVE_TO).xml(" "));
    assertThat(Run.ofFile(xml, MOVE_TO).tree().warnings()).isEmpty();
    traced(xml, new StandIns(Map.of()), Palette.EMPTY).expect("F");
  }

  @Test
  void aTraceStandsInForMisfitsAndForAPalettesControls() {
    Palette palette =
        Run.loader()
            .open(Run.source(file("", "<Decorator ID='Gate'/><Control ID='RecoveryNode'/>")))
            .palette();
    var standIns = new StandIns(Map.of("MoveTo", "FS"));
    traced(
            Run.file(
                "<Gate hz='2'><RecoveryNode><MoveTo pose='{p}'/><Spin/></RecoveryNode></Gate>"),
            standIns,
            palette)
        .expect("S MoveTo:F Spin:S MoveTo:S");
    assertThat(standIns.namesakes()).containsExactly("MoveTo");
    assertThat(standIns.codeless()).containsExactly("Gate");
  }

  @Test
  void declaresUnknownNodesAsTheyAreUsed() {
    String xml =
        declared(
            Run.file(
                "<Vote><Gate hz='2'><Condition ID='Near' goal='{g}'/></Gate><MoveTo frame='a'/></Vote>"));
    assertThat(xml.replaceAll("\\s*\n\\s*", "").replace('"', '\''))
        .endsWith(
            "<TreeNodesModel><Decorator ID='Gate'><input_port name='hz'/></Decorator>"
                + "<Action ID='MoveTo'><input_port name='frame'/></Action>"
                + "<Condition ID='Near'><inout_port name='goal'/></Condition><Control ID='Vote'/></TreeNodesModel></root>");
    assertThat(Run.check(xml, MOVE_TO)).isEmpty();
    assertThat(declared(xml)).isEqualTo(xml);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<MoveTo spto='1'/>",
        "<MoveTo spot='x'/>",
        "<Sleep time='1'/>",
        "<SequenceStar/>",
        "<Main/>"
      })
  void declaringHidesNoFaultThatHasABetterRemedy(String node) {
    assertThat(declared(Run.file(node))).isEqualTo(Run.file(node));
  }

  @ParameterizedTest
  @CsvSource({"int, times == 3", "unsigned int, times == 3", "std::string, times == \"\""})
  void anEmptyPortOfASubtreeTakesItsDefaultUnlessItIsText(String type, String holds) {
    Run.ofFile(
            Xml.root(
                Xml.tree(0, "<SubTree ID='T1' times=''/>")
                    + Xml.tree(1, "<ScriptCondition code='" + holds + "'/>")
                    + "<TreeNodesModel><SubTree ID='T1'><input_port name='times' type='"
                    + type
                    + "' default='3'/></SubTree></TreeNodesModel>"))
        .expect("S");
  }

  @Test
  void anEmptyPortOfAForeignNumberIsLeftOut() {
    assertThat(
            Run.check(
                file(
                    "<Beep n=''/>",
                    "<Action ID='Beep'><input_port name='n' type='float'/></Action>")))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "9, a < b, 1",
    "9, c := a + b, 1",
    "9, copy >= b, 1",
    "10.0, a == b, 1",
    "9, a == b, 0",
    "9, a < 10, 0",
    "9, a - b, 0",
    "low, a < b, 0"
  })
  void warnsOfNumbersThatAScriptTakesAsText(String value, String code, int warnings) {
    assertThat(
            Run.check(
                Run.file(
                    "<Sequence><SetBlackboard output_key='a' value='"
                        + value
                        + "'/><SetBlackboard output_key='b' value='10'/>"
                        + "<SetBlackboard output_key='copy' value='{a}'/>\n<Script code='"
                        + code
                        + "'/></Sequence>")))
        .hasSize(warnings)
        .allMatch(
            problem -> problem.startsWith("t.xml:2: warning:") && problem.contains("as text"));
  }

  @Test
  void aProjectRunsTheTreeThatItsFileNames(@TempDir Path folder) throws IOException {
    Xml.write(folder.resolve("a.xml"), Xml.tree(1, "<b:F/>") + Xml.tree(0, "<a:S/>"));
    Path project =
        Files.writeString(
            folder.resolve("p.btproj"),
            "<root BTCPP_format='4' project_name='P'><include path='a.xml'/></root>");
    new Run(Run.loader(), new TreeSource.OnDisk(project), 1).expect("S a:S");
  }
}
