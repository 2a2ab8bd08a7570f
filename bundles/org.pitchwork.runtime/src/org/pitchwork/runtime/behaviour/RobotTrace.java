package org.pitchwork.runtime.behaviour;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.engine.Binding;
import org.pitchwork.tree.engine.TreeNode;
import org.pitchwork.tree.script.Variable;

/**
 * Follows which robot each node works for: the one at its port {@code robot}, else its parent's. A
 * node that writes that port, as a role does, works for the robot that it gives to its child.
 */
final class RobotTrace {
  private static final String PORT = "robot";

  private final int[] robots;
  private final int[] parents;
  private final boolean[] gives;
  private final @Nullable IntSupplier[] ports;

  RobotTrace(List<TreeNode> nodes) {
    robots = new int[nodes.size()];
    parents =
        nodes.stream().mapToInt(node -> node.parent().map(TreeNode::index).orElse(-1)).toArray();
    gives = new boolean[nodes.size()];
    ports = new IntSupplier[nodes.size()];
    Arrays.fill(robots, TreeDebugger.ANY_ROBOT);
    for (TreeNode node : nodes) {
      for (Binding binding : node.bindings()) {
        if (binding.port().equals(PORT)) {
          ports[node.index()] = reader(node, binding);
          gives[node.index()] =
              node.type().port(PORT).map(Port::direction).orElse(Port.Direction.INPUT)
                  == Port.Direction.OUTPUT;
        }
      }
    }
  }

  /** Call it before each tick of a node, since roles may share one entry. */
  void ticking(int index) {
    int parent = parents[index];
    if (parent >= 0 && gives[parent]) {
      robots[parent] = read(parent);
    }
    int own = gives[index] ? TreeDebugger.ANY_ROBOT : read(index);
    robots[index] = own >= 0 || parent < 0 ? own : robots[parent];
  }

  int robot(int index) {
    return robots[index];
  }

  private int read(int index) {
    IntSupplier port = ports[index];
    return port == null ? TreeDebugger.ANY_ROBOT : port.getAsInt();
  }

  private static IntSupplier reader(TreeNode node, Binding binding) {
    String key = binding.key();
    if (key == null) {
      return () -> id(binding.literal());
    }
    Variable entry = node.blackboard().entry(key);
    return () -> id(entry.value());
  }

  private static int id(@Nullable Object value) {
    return value instanceof Number id && id.intValue() >= 0
        ? id.intValue()
        : TreeDebugger.ANY_ROBOT;
  }
}
