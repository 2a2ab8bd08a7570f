package org.pitchwork.ui.tree.model.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pitchwork.tree.engine.Entry;
import org.pitchwork.tree.engine.Tree;
import org.pitchwork.tree.engine.TreeHost;
import org.pitchwork.tree.engine.TreeNode;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.xml.TreeLoader;
import org.pitchwork.tree.xml.TreeSource;

class BlackboardLogTest {
  private final BlackboardLog log = new BlackboardLog();
  private final Tree tree =
      new TreeLoader(List.of(new StandardNodes()))
          .load(
              new TreeSource.InMemory(
                  "tree",
                  "<root BTCPP_format='4'><BehaviorTree"
                      + " ID='A'><AlwaysSuccess/></BehaviorTree></root>"),
              new TreeHost(() -> 0, new SplittableRandom(1), error -> {}));
  private final TreeNode root = tree.nodes().get(0);
  private final Entry count = root.blackboard().entry("count");

  @AfterEach
  void close() {
    tree.close();
  }

  @Test
  void itKeepsAMinute() {
    countTo(100, 1);

    assertThat(log.at(40).orElseThrow().apply(count)).isEqualTo(40);
    assertThat(log.at(38)).isEmpty();
  }

  @Test
  void manyChangesShortenThat() {
    countTo(BlackboardLog.MOST_CHANGES + 10, 1e-6);

    assertThat(log.at(10.5e-6).orElseThrow().apply(count)).isEqualTo(10);
    assertThat(log.at(9e-6)).isEmpty();
  }

  @Test
  void anEntryThatCameLaterWasNotWrittenBefore() {
    countTo(2, 1);
    Entry late = root.blackboard().entry("late");
    late.set("here");
    log.follow(Optional.of(root), 3);

    assertThat(log.at(2).orElseThrow().apply(late)).isNull();
    assertThat(log.at(3).orElseThrow().apply(late)).isEqualTo("here");
  }

  private void countTo(int last, double secondsEach) {
    for (int number = 1; number <= last; number++) {
      count.set(number);
      log.follow(Optional.of(root), number * secondsEach);
    }
  }
}
