package org.pitchwork.tree.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the recorded traces leave out: time, and the places where we knowingly differ. */
class StandardNodesTest {
  @Test
  void aTimeoutFollowsTheInjectedClock() {
    List<String> trace = Run.of("<Timeout msec='60000'><a:R/></Timeout>").steps(601);
    assertThat(trace.subList(0, 600)).allMatch(line -> line.endsWith("RUNNING a:R"));
    assertThat(trace.get(600)).isEqualTo("601 FAILURE a:halt");
  }

  @Test
  void timedNodesStartAfreshEachTime() {
    Run.expectEach(
        """
        <Sleep msec='200'/>                                         | R, R, S, R
        <Sleep msec='0'/>                                           | S
        <Delay delay_msec='100'><a:RS/></Delay>                     | R, R a:R, S a:S, R, S a:S
        <Timeout msec='0'><a:R/></Timeout>                          | R a:R, R a:R
        <Timeout msec='200'><a:RSRR/></Timeout>                     | R a:R, S a:S, R a:R, R a:R, F a:halt
        <ReactiveSequence><g:SFS/><Sleep msec='200'/></ReactiveSequence> | R g:S, F g:F, R g:S, R g:S, S g:S
        """);
  }

  @Test
  void skippedChildrenNeitherThrowNorHang() {
    Run.expectEach(
        """
        <IfThenElse><RunOnce><a:S/></RunOnce><b:S/></IfThenElse>    | S a:S b:S, K
        <WhileDoElse><RunOnce><a:S/></RunOnce><b:R/></WhileDoElse>  | R a:S b:R, K b:halt
        <Parallel success_count='2'><a:S/><b:S _skipIf='true'/></Parallel> | F a:S
        <Parallel><a:S _skipIf='true'/><b:S _skipIf='true'/></Parallel>    | K
        <KeepRunningUntilFailure><RunOnce><a:S/></RunOnce></KeepRunningUntilFailure> | R a:S, R
        <ReactiveSequence><Action ID='Probe' name='a' plan='S'/></ReactiveSequence>  | S a:S
        """);
  }

  /** Entry t counts the ticks. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <WhileDoElse><c:S _failureIf='t>=2'/><a:R/></WhileDoElse>   | R c:S a:R, F a:halt
          <ScriptCondition code='t!=2'/><Precondition if='t==1'><a:R/></Precondition> | R a:R, F a:halt, F
          <Parallel><r:R/><Sequence _failureIf='t>=2'><a:S _skipIf='t<2'/></Sequence></Parallel> | R r:R, F r:R r:halt
          <Sequence><Sequence _onHalted='t=9'><a:S _skipIf='true'/></Sequence></Sequence><ScriptCondition code='t==1'/> | S
          """)
  void conditionsAreTestedAtEveryStart(String nodes, String expected) {
    Run.of(
            "<ReactiveSequence><RunOnce><Script code='t:=0'/></RunOnce><Script code='t+=1'/>"
                + nodes
                + "</ReactiveSequence>")
        .expect(expected);
  }

  @Test
  void aSequenceWithMemoryKeepsItsPlaceThroughAHalt() {
    Run.of(
            "<ReactiveSequence><g:SSFS/><SequenceWithMemory><a:S/><b:R/></SequenceWithMemory></ReactiveSequence>")
        .expect("R g:S a:S, R g:S b:R, F g:F b:halt, R g:S b:R");
  }

  @Test
  void blackboardNodesReachThroughRemappings() {
    var run =
        Run.ofFile(
            """
            <root BTCPP_format='4' main_tree_to_execute='Main'>
              <BehaviorTree ID='Main'>
                <Sequence><Script code='s:="hi"; x:=1'/><SubTree ID='A' v='{@g}' gone='{x}' _autoremap='true'/></Sequence>
              </BehaviorTree>
              <BehaviorTree ID='A'>
                <Sequence>
                  <Script code='v:=1'/><UnsetBlackboard key='gone'/>
                  <SetBlackboard output_key='u' value='{s}'/><SetBlackboard output_key='s' value='ho'/>
                </Sequence>
              </BehaviorTree>
            </root>\
            """);
    run.expect("S");
    assertThat(List.of("g", "x", "u", "s")).map(run::value).containsExactly(1L, null, "hi", "ho");
  }

  @Test
  void aLoopUsesUpAQueueButWalksAListAgain() {
    var run = Run.of("<LoopInt queue='{q}' value='{v}'><a:S/></LoopInt>");
    run.tree().blackboard().entry("q").set(new ArrayDeque<>(List.of(4, 5)));
    run.expect("R a:S, R a:S, S, S");
    run.tree().blackboard().entry("q").set(List.of(6));
    run.expect("R a:S, S, R a:S, S");
    assertThat(run.value("v")).isEqualTo(6);
  }

  @Test
  void aNumberTooLargeToHoldIsRefusedWhenTheFileLoads() {
    assertThat(Run.check(Run.file("<RateController hz='1e999'><a:S/></RateController>")))
        .singleElement()
        .asString()
        .contains("'1e999' is not a finite number");
  }

  @Test
  void idleIsNoResultToAskFor() {
    assertThat(Run.check(Run.file("<Precondition if='false' else='IDLE'><a:S/></Precondition>")))
        .singleElement()
        .asString()
        .endsWith("not IDLE");
    var run = Run.of("<LoopInt queue='' if_empty='{e}'><a:S/></LoopInt>");
    run.tree().blackboard().entry("e").set("IDLE");
    assertThat(run.steps(1)).containsExactly("1 FAILURE");
    assertThat(run.errors).singleElement().asString().endsWith("not IDLE");
  }

  @Test
  void aScriptFromAnEntryFollowsTheEntry() {
    var run = Run.of("<ScriptCondition code='{code}'/>");
    run.tree().blackboard().entry("code").set("1 < 2");
    run.expect("S");
    run.tree().blackboard().entry("code").set("2 < 1");
    run.expect("F");
  }
}
