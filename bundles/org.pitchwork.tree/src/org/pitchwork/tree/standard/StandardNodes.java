package org.pitchwork.tree.standard;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;

/** Offers the nodes that BehaviorTree.CPP 4 has built in. */
@Component(service = NodeLibrary.class)
public final class StandardNodes implements NodeLibrary {
  public static final String ID = "standard";

  private static final List<NodeType> TYPES =
      Stream.of(
              Chain.TYPES,
              ReactiveChain.TYPES,
              List.of(Parallel.TYPE, ParallelAll.TYPE),
              Branch.TYPES,
              Switch.TYPES,
              List.of(TryCatch.TYPE),
              Relabel.TYPES,
              Repeat.TYPES,
              List.of(RunOnce.TYPE, Precondition.TYPE),
              Loop.TYPES,
              EntryWatch.TYPES,
              TimedNodes.TYPES,
              SimpleLeaves.TYPES)
          .flatMap(List::stream)
          .toList();

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "The built-in nodes of BehaviorTree.CPP 4.";
  }

  @Override
  public List<NodeType> nodeTypes() {
    return TYPES;
  }
}
