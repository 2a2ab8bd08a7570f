package org.pitchwork.tree.engine;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.Status;

/** One instance of a tree, ready to tick. Use it from one thread at a time. */
public final class Tree implements AutoCloseable {
  private final String id;
  private final List<TreeNode> nodes;
  private final TreeNode root;
  private final List<NodeLibrary> libraries;
  private final List<Problem> warnings;
  private final Session session;

  Tree(
      String id,
      List<TreeNode> nodes,
      List<NodeLibrary> libraries,
      List<Problem> warnings,
      Session session) {
    this.id = id;
    this.nodes = nodes;
    this.root = nodes.get(0);
    this.libraries = libraries;
    this.warnings = warnings;
    this.session = session;
  }

  /** Ticks the root exactly once. After SUCCESS or FAILURE the next tick starts it again. */
  public Status tick() {
    session.tickCount++;
    Status result = root.tick();
    if (result.isFinished()) {
      root.reset();
    }
    return result;
  }

  /** Halts whatever runs. The tree can be ticked again, and keeps its blackboards. */
  public void halt() {
    root.reset();
  }

  /** Halts the tree for good, and closes what its nodes share. */
  @Override
  public void close() {
    halt();
    session.close();
  }

  /** Sets the one observer, or with null removes it. Call it between ticks. */
  public void observe(@Nullable TreeObserver observer) {
    nodes.forEach(node -> node.observe(observer));
  }

  /** Returns the ID of the BehaviorTree element. */
  public String id() {
    return id;
  }

  public TreeNode root() {
    return root;
  }

  /** Returns every node, subtrees expanded, parents first. A node's position is its index. */
  public List<TreeNode> nodes() {
    return nodes;
  }

  /** Returns the outermost blackboard, which the host may read and write between ticks. */
  public Blackboard blackboard() {
    return root.blackboard();
  }

  /** Returns the libraries whose nodes this uses, in order of first use. */
  public List<NodeLibrary> libraries() {
    return libraries;
  }

  /** Returns what looked wrong while loading but did not stop it. */
  public List<Problem> warnings() {
    return warnings;
  }
}
