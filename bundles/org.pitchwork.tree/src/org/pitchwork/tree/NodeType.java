package org.pitchwork.tree;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Describes a node and makes it. The palette, validation and the reference come from this.
 * Immutable.
 */
public final class NodeType {
  /** The sort of node, as in a BehaviorTree.CPP palette. */
  public enum Kind {
    ACTION,
    CONDITION,
    DECORATOR,
    CONTROL
  }

  private record Shape(Kind kind, int fewestChildren, int mostChildren, boolean extraInputs) {}

  private final String id;
  private final String description;
  private final Function<NodeContext, ? extends Node> factory;
  private final List<Port<?>> ports;
  private final Shape shape;

  private NodeType(
      String id,
      String description,
      Function<NodeContext, ? extends Node> factory,
      List<Port<?>> ports,
      Shape shape) {
    this.id = Names.require(id);
    this.description = description;
    this.factory = factory;
    this.ports = ports;
    this.shape = shape;
    var seen = new HashSet<String>();
    for (Port<?> port : ports) {
      if (!seen.add(port.name())) {
        throw new IllegalArgumentException(id + " has two ports called '" + port.name() + "'");
      }
    }
  }

  /** A leaf that does something, perhaps over many ticks. */
  public static NodeType action(
      String id,
      String description,
      Function<NodeContext, ? extends Node> factory,
      Port<?>... ports) {
    return new NodeType(
        id, description, factory, List.of(ports), new Shape(Kind.ACTION, 0, 0, false));
  }

  /** A leaf that answers at once with SUCCESS or FAILURE. */
  public static NodeType condition(
      String id,
      String description,
      Function<NodeContext, ? extends Node> factory,
      Port<?>... ports) {
    return new NodeType(
        id, description, factory, List.of(ports), new Shape(Kind.CONDITION, 0, 0, false));
  }

  /** A node with exactly one child. */
  public static NodeType decorator(
      String id,
      String description,
      Function<NodeContext, ? extends Node> factory,
      Port<?>... ports) {
    return new NodeType(
        id, description, factory, List.of(ports), new Shape(Kind.DECORATOR, 1, 1, false));
  }

  /** A node with one child or more. */
  public static NodeType control(
      String id,
      String description,
      Function<NodeContext, ? extends Node> factory,
      Port<?>... ports) {
    return new NodeType(
        id,
        description,
        factory,
        List.of(ports),
        new Shape(Kind.CONTROL, 1, Integer.MAX_VALUE, false));
  }

  /** Returns this control with inclusive limits on its children; Integer.MAX_VALUE sets none. */
  public NodeType withChildren(int fewest, int most) {
    if (kind() != Kind.CONTROL || fewest < 1 || most < fewest) {
      throw new IllegalArgumentException(
          id + " cannot have " + fewest + " to " + most + " children");
    }
    return new NodeType(
        id, description, factory, ports, new Shape(kind(), fewest, most, shape.extraInputs()));
  }

  /**
   * Returns this type with leave to connect input ports that it does not declare, for a node whose
   * inputs depend on a file. An attribute that the constructor does not connect is still a fault.
   */
  public NodeType withExtraInputs() {
    return new NodeType(
        id, description, factory, ports, new Shape(kind(), fewestChildren(), mostChildren(), true));
  }

  /** Returns the tag that tree files use. */
  public String id() {
    return id;
  }

  public String description() {
    return description;
  }

  public Kind kind() {
    return shape.kind();
  }

  public List<Port<?>> ports() {
    return ports;
  }

  public Optional<Port<?>> port(String name) {
    for (Port<?> port : ports) {
      if (port.name().equals(name)) {
        return Optional.of(port);
      }
    }
    return Optional.empty();
  }

  public int fewestChildren() {
    return shape.fewestChildren();
  }

  public int mostChildren() {
    return shape.mostChildren();
  }

  public boolean takesExtraInputs() {
    return shape.extraInputs();
  }

  /** Makes one node. */
  public Node create(NodeContext context) {
    return factory.apply(context);
  }

  @Override
  public String toString() {
    return id;
  }
}
