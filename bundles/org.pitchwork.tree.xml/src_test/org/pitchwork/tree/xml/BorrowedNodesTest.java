package org.pitchwork.tree.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The nodes of the thesis and of Nav2. */
class BorrowedNodesTest {
  @Test
  void theThesisNodesTickAsDescribed() {
    Run.expectEach(
        """
        <Selector><a:F/><b:RS/><c:S/></Selector>               | R a:F b:R, S b:S
        <ParallelSequence><a:S/><b:RS/></ParallelSequence>     | R a:S b:R, S b:S
        <ParallelSequence><a:R/><b:RF/></ParallelSequence>     | R a:R b:R, F a:R b:F a:halt
        <ParallelSelector><a:R/><b:RS/></ParallelSelector>     | R a:R b:R, S a:R b:S a:halt
        <ParallelSelector><a:F/><b:RF/></ParallelSelector>     | R a:F b:R, F b:F
        <Forever><a:SFR/></Forever>                            | R a:S, R a:F, R a:R
        <UntilSuccess><a:FRS/></UntilSuccess>                  | R a:F, R a:R, S a:S
        <UntilFail><a:SRF/></UntilFail>                        | R a:S, R a:R, S a:F
        <Limit tries='2'><a:FFFS/></Limit>                     | R a:F, F a:F, R a:F, S a:S
        <Interrupter><w:FRSF/><a:R/><p:RF/></Interrupter>      | R w:F a:R, R w:R a:R, R w:S a:halt p:R, F p:F, R w:F a:R
        <Interrupter><w:R/><a:RS/><p:S/></Interrupter>         | R w:R a:R, S w:R a:S w:halt
        """);
  }

  @Test
  void nav2sNodesTickAsDescribed() {
    Run.expectEach(
        """
        <RecoveryNode number_of_retries='2'><a:F/><r:SRS/></RecoveryNode>  | R a:F r:S a:F r:R, F r:S a:F, F a:F r:S a:F r:S a:F
        <RecoveryNode><a:FFRS/><r:FS/></RecoveryNode>                      | F a:F r:F, R a:F r:S a:R, S a:S
        <PipelineSequence><a:RSRR/><b:RRS/></PipelineSequence>             | R a:R, R a:S b:R, R a:R b:R, S a:R b:S a:halt
        <PipelineSequence><a:SF/><b:R/></PipelineSequence>                 | R a:S b:R, F a:F b:halt
        <RoundRobin wrap_around='true'><a:SSF/><b:FSF/></RoundRobin>       | S a:S, S b:F a:S, S b:S, F a:F b:F
        <RoundRobin><a:S/><b:RS/></RoundRobin>                             | S a:S, R b:R, F b:S, S a:S
        <PipelineSequence><RateController hz='4'><p:SRS/></RateController><f:R/></PipelineSequence> | R p:S f:R, R f:R, R f:R, R p:R f:R, R p:S f:R, R f:R
        <RoundRobin><a:S _skipIf='true'/></RoundRobin>                     | K
        <RateController hz='1'><a:S/></RateController>                     | S a:S, S a:S
        """);
  }

  @Test
  void nestedRecoveriesShareTheRetriesOfATick() {
    String opening = "<RecoveryNode number_of_retries='1000'>";
    var run = Run.of(opening.repeat(50) + "<a:F/>" + "<r:S/></RecoveryNode>".repeat(50));

    assertThat(run.steps(2)).allMatch(line -> line.split("a:F", -1).length - 1 == 100);
    Run.of(
            opening.replace("1000", "1").repeat(200)
                + "<a:F/>"
                + "<r:S/></RecoveryNode>".repeat(200))
        .steps(3);
  }

  @Test
  void randomOrdersComeFromTheSeedAndHoldWhileAChildRuns() {
    assertThat(random("RandomSequence", "S", 1))
        .isEqualTo(random("RandomSequence", "S", 1))
        .isNotEqualTo(random("RandomSequence", "S", 2));
    assertThat(random("RandomSelector", "F", 1).stream().distinct())
        .hasSize(6)
        .allMatch(line -> line.matches("FAILURE( [abc]:F){3}"));
    assertThat(random("RandomSelector", "R", 1).stream().distinct()).hasSize(1);
  }

  private static List<String> random(String type, String plan, long seed) {
    String xml = Run.file("<T><a:P/><b:P/><c:P/></T>".replace("T", type).replace("P", plan));
    return new Run(Run.loader(), Run.source(xml), seed)
        .steps(60).stream().map(line -> line.split(" ", 2)[1]).toList();
  }
}
