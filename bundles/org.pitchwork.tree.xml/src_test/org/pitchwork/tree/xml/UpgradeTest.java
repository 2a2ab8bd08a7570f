package org.pitchwork.tree.xml;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.tree.xml.upgrade.Upgrade;

class UpgradeTest {
  private static final String REST =
      """
      </BehaviorTree><BehaviorTree ID='Sub'><Probe name='s' plan='{p}'/></BehaviorTree>
      <TreeNodesModel><Action ID='Sum'><output_port name='result'/></Action><SubTree ID='Declared'><input_port name='p'/></SubTree></TreeNodesModel></root>\
      """;

  private static Upgrade upgrade(String xml) {
    return Upgrade.of(TreeFile.read(Run.source(xml)), Palette.EMPTY);
  }

  private static Upgrade upgradeNode(String node) {
    return upgrade("<root main_tree_to_execute='Main'><BehaviorTree ID='Main'>" + node + REST);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <SequenceStar><A/></SequenceStar>              | <SequenceWithMemory><A/></SequenceWithMemory>       | keeps its place after a halt
          <Control ID='SequenceStar'><A/></Control>      | <Control ID='SequenceWithMemory'><A/></Control>     | keeps its place after a halt
          <RetryUntilSuccesful num_attempts='${n}'/>     | <RetryUntilSuccessful num_attempts='{n}'/>          | waits a tick
          <Parallel failure_threshold='2' success_threshold='1'/> | <Parallel failure_count='2' success_count='1'/> |
          <Parallel threshold='2'/>                      | <Parallel success_count='2' failure_count="-1"/>    |
          <SubTree name='n' ID='Sub' p='key'/>           | <SubTree name='n' ID='Sub' p='{key}'/>              |
          <SubTree ID='Sub' p='0.5'/>                    | <SubTree ID='Sub' p='{0.5}'/>                       | if you meant a value
          <SubTree ID='Sub' __shared_blackboard='true' p='q'/> | <SubTree ID='Sub' _autoremap='true'/>         | version 3 ignored it
          <SubTree ID='Sub' __shared_blackboard='false'/> | <SubTree ID='Sub'/>                                |
          <SubTree ID='Declared'/>                       | <SubTree ID='Declared' p="{_p_2}"/>                 |
          <SubTreePlus ID='Sub' __autoremap='1' p='S'/>  | <SubTree ID='Sub' _autoremap='1' p='S'/>            |
          <Action ID='Sub' p='key'/>                     | <SubTree ID='Sub' p='{key}'/>                       | became a SubTree
          <Sum result='total' x='='/>                    | <Sum result='{total}' x='{=}'/>                     |
          <SetBlackboard output_key='{k}' value='1'/>    | <SetBlackboard output_key='k' value='1'/>           | as since 3.8.7
          <RoundRobin/>                                  | <RoundRobin wrap_around="true"/>                    | go on wrapping
          <ManualSelector/>                              | <ManualSelector/>                                   | no counterpart
          <SubTree ID='Sub' p='S' _skipIf='x'/>          | <SubTree ID='Sub' p='S' _skipIf='x'/>               | only in version 4
          """)
  void changesOnlyWhatItMustAndWarnsWhereTheMeaningShifts(
      String old, String expected, String warning) {
    Upgrade upgrade = upgradeNode(old);
    assertThat(upgrade.document().file().text())
        .isEqualTo(
            "<root main_tree_to_execute='Main' BTCPP_format=\"4\"><BehaviorTree ID='Main'>"
                + expected
                + REST);
    if (warning == null) {
      assertThat(upgrade.warnings()).isEmpty();
    } else {
      assertThat(upgrade.warnings()).anyMatch(problem -> problem.message().contains(warning));
    }
    assertThat(upgrade(upgrade.document().file().text()).changed()).isFalse();
  }

  @Test
  void aRemappedKeyStillReachesTheSubtree() {
    Upgrade upgrade =
        upgradeNode(
            "<Sequence><SetBlackboard output_key='key' value='RF'/><SubTree ID='Sub'"
                + " p='key'/></Sequence>");
    Run.ofFile(upgrade.document().file().text()).expect("R s:R, F s:F");
  }

  @ParameterizedTest
  @CsvSource({"'', F", "SUCCESS, S", "RUNNING, R"})
  void aBlackboardCheckStillComparesOnEveryTick(String onMismatch, String result) {
    Upgrade upgrade =
        upgradeNode(
            "<Decorator value_B='2' ID='BlackboardCheckInt' value_A='${n}' return_on_mismatch='"
                + onMismatch
                + "'><a:R/></Decorator>");
    var run = Run.ofFile(upgrade.document().file().text());
    run.expect(result);
    run.tree().blackboard().entry("n").set(2);
    run.expect("R a:R");
    run.tree().blackboard().entry("n").set(3);
    run.expect(result + " a:halt");
  }
}
