package org.pitchwork.tree.xml;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;

/** Settles between a node that a file declares and an installed one of the same name. */
public final class Clash {
  private Clash() {}

  /**
   * Tells whether the declaration counts. It does not if it only describes the installed node, as
   * the models do that Groot2 and BehaviorTree.CPP write.
   *
   * @param standard whether the installed node is one of BehaviorTree.CPP's own
   */
  public static boolean declarationWins(NodeType declared, NodeType installed, boolean standard) {
    if (standard) {
      return declared.ports().stream()
          .map(Port::name)
          .anyMatch(name -> installed.port(name).isEmpty() && Version3.advice(name).isEmpty());
    }
    return declared.kind() != installed.kind() || !signature(declared).equals(signature(installed));
  }

  private static Set<List<?>> signature(NodeType type) {
    return type.ports().stream()
        .map(port -> List.of(port.name(), port.direction(), port.type().name()))
        .collect(Collectors.toSet());
  }
}
