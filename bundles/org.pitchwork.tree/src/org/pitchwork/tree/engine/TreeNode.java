package org.pitchwork.tree.engine;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/**
 * One node of a running tree: its author's {@link Node}, with the status, scripts and guard against
 * exceptions that all nodes have. What does not change after loading may be read from any thread.
 */
@SuppressWarnings("EnumOrdinal")
public final class TreeNode implements Child {
  private static final Status[] STATUSES = Status.values();
  private static final TreeNode[] NONE = {};

  // The status is kept as its ordinal: storing a reference costs a collector barrier on every tick.
  private static final int IDLE = 0;
  private static final int RUNNING = 1;

  private int state = IDLE;
  private boolean plain = true;
  private Node node = () -> Status.FAILURE;
  private TreeNode[] children = NONE;
  private @Nullable Hooks hooks;
  private @Nullable TreeObserver observer;
  private @Nullable String freshReason;
  private String reason = "";

  private final boolean decorator;
  private final NodeSpec spec;
  private final int index;
  private final @Nullable TreeNode parent;
  private final Blackboard blackboard;
  private final Session session;

  TreeNode(
      NodeSpec spec, int index, @Nullable TreeNode parent, Blackboard blackboard, Session session) {
    this.decorator = spec.type().kind() == NodeType.Kind.DECORATOR;
    this.spec = spec;
    this.index = index;
    this.parent = parent;
    this.blackboard = blackboard;
    this.session = session;
  }

  @Override
  public Status tick() {
    if (!plain) {
      return tickWithExtras();
    }
    Status result = run();
    state = result.ordinal();
    return result;
  }

  @Override
  public void reset() {
    if (state == RUNNING) {
      halt();
    }
    moveTo(Status.IDLE);
  }

  @Override
  public Status status() {
    return STATUSES[state];
  }

  @Override
  public String name() {
    return spec.name();
  }

  public NodeType type() {
    return spec.type();
  }

  /** Returns the ID of the tree that this runs, if it is a SubTree. */
  Optional<String> subtreeId() {
    return Optional.ofNullable(spec.call()).map(NodeSpec.Call::treeId);
  }

  /** Returns the object that the node's library made, for debuggers that know its class. */
  public Node behaviour() {
    return node;
  }

  /** Returns what the ports are given, defaults included; of a SubTree, its remappings. */
  public List<Binding> bindings() {
    return spec.bindings();
  }

  public Place place() {
    return spec.place();
  }

  /**
   * Returns this node's position in {@link Tree#nodes}, the same in every load of the same files.
   */
  public int index() {
    return index;
  }

  public Optional<TreeNode> parent() {
    return Optional.ofNullable(parent);
  }

  public List<TreeNode> children() {
    return List.of(children);
  }

  /** Returns the blackboard of this node's ports and scripts; a SubTree's own is its child's. */
  public Blackboard blackboard() {
    return blackboard;
  }

  /**
   * Returns why this last failed or was skipped while observed, or an empty string if it gave no
   * reason.
   */
  public String reason() {
    return reason;
  }

  /**
   * Explains a precondition that holds now but is not acted on, because this is already running.
   */
  public Optional<String> whyStillRunning() {
    return hooks == null || state != RUNNING ? Optional.empty() : hooks.ignoredWhileRunning();
  }

  void adopt(List<TreeNode> newChildren) {
    children = newChildren.toArray(NONE);
  }

  void install(Node behaviour, @Nullable Hooks scripts) {
    node = behaviour;
    hooks = scripts;
    plain = scripts == null;
  }

  void observe(@Nullable TreeObserver newObserver) {
    observer = newObserver;
    plain = hooks == null && observer == null;
  }

  void noteReason(String why) {
    freshReason = why;
  }

  private Status run() {
    Status result;
    try {
      if (state != RUNNING) {
        node.start();
      }
      result = node.tick();
      if (result == null || result == Status.IDLE) {
        throw new IllegalStateException("a tick must not return " + result);
      }
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      report(e);
      return cutShort(Status.FAILURE);
    }
    if (result != Status.RUNNING) {
      resetChildren();
    } else if (decorator && children[0].status().isFinished()) {
      children[0].reset();
    }
    return result;
  }

  private Status tickWithExtras() {
    freshReason = null;
    Status forced = observer == null ? null : observer.beforeTick(this);
    Status result;
    try {
      if (forced != null && (forced.isFinished() || forced == Status.SKIPPED)) {
        freshReason = "forced by the debugger";
        result = cutShort(forced);
      } else {
        Status decided = hooks == null ? null : hooks.before(this);
        result = decided == null ? run() : cutShort(decided);
      }
      if (hooks != null && result.isFinished()) {
        hooks.after(result);
      }
    } catch (RuntimeException e) {
      report(e);
      result = Status.FAILURE;
    }
    if (result == Status.FAILURE || result == Status.SKIPPED) {
      reason = freshReason == null ? "" : freshReason;
    }
    moveTo(result);
    return result;
  }

  /** Ends this with a result that its own tick did not give. */
  private Status cutShort(Status result) {
    if (state == RUNNING) {
      halt();
    } else {
      resetChildren();
    }
    return result;
  }

  private void halt() {
    resetChildren();
    try {
      node.halt();
    } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
      report(e);
    }
    // A node may tick a child to clean up, as TryCatch does.
    resetChildren();
    if (hooks != null) {
      hooks.halted(this);
    }
  }

  private void resetChildren() {
    for (TreeNode child : children) {
      child.reset();
    }
  }

  private void moveTo(Status to) {
    int from = state;
    state = to.ordinal();
    if (observer != null && from != state) {
      observer.changed(this, STATUSES[from], to);
    }
  }

  void report(Throwable cause) {
    freshReason = NodeError.describe(cause);
    session.host.errors().accept(new NodeError(this, cause));
  }

  @Override
  public String toString() {
    return name() + " at " + place();
  }
}
