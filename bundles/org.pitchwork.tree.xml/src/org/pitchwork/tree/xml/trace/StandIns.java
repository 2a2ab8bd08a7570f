package org.pitchwork.tree.xml.trace;

import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.MissingService;
import org.pitchwork.tree.standard.Chain;
import org.pitchwork.tree.xml.Project;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.document.XmlAttribute;
import org.pitchwork.tree.xml.document.XmlElement;

/**
 * Puts probes in the place of leaves, so that a tree can be tried without its robots: those given a
 * plan, those that are not installed, and those that need a service of the host.
 */
public final class StandIns {
  private static final int MOST_LEAF_TYPES = 10_000;

  /** A library with other node types in place of its own. */
  private record Altered(NodeLibrary library, List<NodeType> nodeTypes) implements NodeLibrary {
    @Override
    public String id() {
      return library.id();
    }

    @Override
    public String description() {
      return library.description();
    }

    @Override
    public List<Setting<?>> settings() {
      return library.settings();
    }

    @Override
    public Map<String, Object> constants() {
      return library.constants();
    }

    @Override
    public Optional<URL> resource(String path) {
      return library.resource(path);
    }
  }

  private final Map<String, String> plans;
  private final Set<String> leaves = new TreeSet<>();
  private final Set<String> unplanned = new TreeSet<>();
  private final Set<String> sequences = new TreeSet<>();

  /** Takes plans by a leaf's name or by its type; the name wins. */
  public StandIns(Map<String, String> plans) {
    plans.values().forEach(Probes::checked);
    this.plans = Map.copyOf(plans);
  }

  /** Returns the libraries with which to load a project. */
  public List<NodeLibrary> libraries(List<? extends NodeLibrary> installed, Project project) {
    var probes = new Probes();
    var probeTypes = new ArrayList<>(probes.nodeTypes().stream().map(this::replaceable).toList());
    Map<String, Set<String>> unknown = new TreeMap<>();
    project
        .trees()
        .values()
        .forEach(tree -> tree.element().children().forEach(root -> collectLeaves(root, unknown)));
    probeTypes.forEach(type -> unknown.remove(type.id()));
    var libraries = new ArrayList<NodeLibrary>();
    for (NodeLibrary library : installed) {
      library.nodeTypes().forEach(type -> unknown.remove(type.id()));
      libraries.add(
          new Altered(library, library.nodeTypes().stream().map(this::replaceable).toList()));
    }
    unknown.forEach(
        (id, ports) ->
            probeTypes.add(
                NodeType.action(
                    id,
                    "",
                    context -> planned(id, context).orElseGet(() -> succeeding(id, context)),
                    ports.stream()
                        .map(port -> Port.inout(port, PortType.ANY, "").optional())
                        .toArray(Port<?>[]::new))));
    libraries.add(new Altered(probes, probeTypes));
    return libraries;
  }

  /** Returns the names and types of the leaves loaded so far. */
  public Set<String> leaves() {
    return Collections.unmodifiableSet(leaves);
  }

  /** Returns the types whose stand-ins always succeed, for want of a plan. */
  public Set<String> unplanned() {
    return Collections.unmodifiableSet(unplanned);
  }

  /** Returns the controls and decorators that need the host, and so run as a Sequence. */
  public Set<String> sequences() {
    return Collections.unmodifiableSet(sequences);
  }

  private static void collectLeaves(XmlElement node, Map<String, Set<String>> ports) {
    node.children().forEach(child -> collectLeaves(child, ports));
    String id = TreeFile.typeId(node);
    if (node.children().isEmpty() && isPlain(id) && !id.startsWith("SubTree")) {
      ports
          .computeIfAbsent(id, unused -> new TreeSet<>())
          .addAll(
              node.attributes().stream()
                  .filter(TreeFile::isPort)
                  .map(XmlAttribute::name)
                  .filter(StandIns::isPlain)
                  .toList());
    }
    if (ports.size() > MOST_LEAF_TYPES) {
      throw new InputException(
          "the leaves are of more than the limit of " + MOST_LEAF_TYPES + " types");
    }
  }

  private static boolean isPlain(String name) {
    return name.matches("\\p{L}[\\p{L}\\p{N}_-]*");
  }

  private NodeType replaceable(NodeType type) {
    if (type.takesExtraInputs()) {
      return type;
    }
    Function<NodeContext, Node> factory = context -> create(type, context);
    Port<?>[] ports = type.ports().toArray(Port<?>[]::new);
    return switch (type.kind()) {
      case ACTION, CONDITION -> NodeType.action(type.id(), type.description(), factory, ports);
      case DECORATOR -> NodeType.decorator(type.id(), type.description(), factory, ports);
      case CONTROL ->
          NodeType.control(type.id(), type.description(), factory, ports)
              .withChildren(type.fewestChildren(), type.mostChildren());
    };
  }

  private Node create(NodeType type, NodeContext context) {
    boolean leaf = type.mostChildren() == 0;
    try {
      return leaf
          ? planned(type.id(), context).orElseGet(() -> type.create(context))
          : type.create(context);
    } catch (MissingService e) {
      if (leaf) {
        return succeeding(type.id(), context);
      }
      sequences.add(type.id());
      return new Chain(context.children(), Status.SUCCESS);
    }
  }

  private Optional<Node> planned(String id, NodeContext context) {
    leaves.add(id);
    leaves.add(context.name());
    return Optional.ofNullable(plans.getOrDefault(context.name(), plans.get(id)))
        .map(plan -> probe(plan, context));
  }

  private Node succeeding(String id, NodeContext context) {
    unplanned.add(id);
    return probe("S", context);
  }

  private static Node probe(String plan, NodeContext context) {
    return new Probes.Probe(context.name(), () -> plan, context.service(Probes.Log.class));
  }
}
