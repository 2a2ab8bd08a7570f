package org.pitchwork.tree.xml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.TreeNode;
import org.pitchwork.tree.engine.TreeObserver;

class ObserverTest {
  @Test
  void seesEveryChangeUntilRemoved() {
    var run = Run.of("<Sequence name='s'><a:S/><b:R/></Sequence>");
    var seen = new ArrayList<String>();
    run.tree().observe((node, from, to) -> seen.add(node.name() + " " + from + ">" + to));
    run.steps(2);
    run.tree().halt();
    run.tree().observe(null);
    run.steps(1);
    assertThat(seen)
        .containsExactly(
            "a IDLE>SUCCESS",
            "b IDLE>RUNNING",
            "s IDLE>RUNNING",
            "a SUCCESS>IDLE",
            "b RUNNING>IDLE",
            "s RUNNING>IDLE");
  }

  @Test
  void canForceAResult() {
    var run = Run.of("<Fallback><a:R/><b:S/></Fallback>");
    run.expect("R a:R");
    run.tree()
        .observe(
            new TreeObserver() {
              @Override
              public void changed(TreeNode node, Status from, Status to) {}

              @Override
              public @Nullable Status beforeTick(TreeNode node) {
                return node.name().equals("a") ? Status.FAILURE : null;
              }
            });
    run.expect("S a:halt b:S");
  }

  @Test
  void nodesSayWhyTheyFailedWereSkippedOrStillRun() {
    var run =
        Run.of(
            "<Fallback><a:S _skipIf='1<2'/><Timeout msec='100'><b:R"
                + " _skipIf='stop'/></Timeout></Fallback>");
    run.tree().observe((node, from, to) -> {});
    run.tree().blackboard().entry("stop").set(false);
    run.expect("R b:R");
    TreeNode running = run.tree().nodes().get(3);
    assertThat(running.whyStillRunning()).isEmpty();
    run.tree().blackboard().entry("stop").set(true);
    assertThat(running.whyStillRunning())
        .get()
        .asString()
        .contains("_skipIf=\"stop\" is true", "_while");
    run.expect("F b:halt");
    assertThat(run.tree().nodes())
        .map(TreeNode::reason)
        .containsExactly("", "_skipIf=\"1<2\" is true", "the time ran out", "");
  }
}
