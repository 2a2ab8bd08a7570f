package org.pitchwork.benchmarks.tree;

import com.badlogic.gdx.ai.btree.BehaviorTree;
import com.badlogic.gdx.ai.btree.LeafTask;
import com.badlogic.gdx.ai.btree.Task;
import com.badlogic.gdx.ai.btree.branch.Sequence;

/** The tree of {@link BenchmarkTrees}, with counting leaves, in gdx-ai. */
final class GdxTrees {
  private abstract static class Counter extends LeafTask<String> {
    private long total;

    final Status add(int amount) {
      total += amount;
      return total > 0 ? Status.SUCCEEDED : Status.FAILED;
    }

    @Override
    protected final Task<String> copyTo(Task<String> task) {
      return task;
    }
  }

  private GdxTrees() {}

  static BehaviorTree<String> tree(int levels, int leafClasses) {
    return new BehaviorTree<>(task(levels, 9, 0, leafClasses), "");
  }

  private static Task<String> task(int levels, int children, int number, int leafClasses) {
    if (levels == 0) {
      return leaf(number % leafClasses);
    }
    var sequence = new Sequence<String>();
    for (int i = 0; i < children; i++) {
      sequence.addChild(task(levels - 1, 10, number * 10 + i, leafClasses));
    }
    return sequence;
  }

  private static Counter leaf(int kind) {
    return switch (kind) {
      case 0 ->
          new Counter() {
            @Override
            public Status execute() {
              return add(1);
            }
          };
      case 1 ->
          new Counter() {
            @Override
            public Status execute() {
              return add(2);
            }
          };
      default ->
          new Counter() {
            @Override
            public Status execute() {
              return add(3);
            }
          };
    };
  }
}
