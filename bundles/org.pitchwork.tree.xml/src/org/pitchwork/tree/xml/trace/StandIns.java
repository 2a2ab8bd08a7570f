package org.pitchwork.tree.xml.trace;

import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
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
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.xml.Clash;
import org.pitchwork.tree.xml.Palette;
import org.pitchwork.tree.xml.Project;
import org.pitchwork.tree.xml.Usage;

/**
 * Puts probes in the place of leaves, so that a tree can be tried without its robots: those given a
 * plan, those that are not installed or not the installed ones of their names, and those that need
 * a service of the host.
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
  private final Set<String> codeless = new TreeSet<>();
  private final Set<String> namesakes = new TreeSet<>();

  /** Takes plans by a leaf's name or by its type; the name wins. */
  public StandIns(Map<String, String> plans) {
    plans.values().forEach(Probes::checked);
    this.plans = Map.copyOf(plans);
  }

  /** Returns the libraries with which to load a project, whose nodes a palette may declare. */
  public List<NodeLibrary> libraries(
      List<? extends NodeLibrary> installed, Project project, Palette palette) {
    Map<String, NodeType> declared = project.palette().plus(palette).nodes();
    Map<String, Usage> unknown = new TreeMap<>();
    Usage.all(project).forEach(usage -> unknown.put(usage.id(), usage));
    if (unknown.values().stream().filter(Usage::isLeaf).count() > MOST_LEAF_TYPES) {
      throw new InputException(
          "the leaves are of more than the limit of " + MOST_LEAF_TYPES + " types");
    }
    Map<String, Usage> used = Map.copyOf(unknown);
    var constants = new HashMap<String, Object>();
    installed.forEach(library -> constants.putAll(library.constants()));
    var libraries = new ArrayList<NodeLibrary>();
    for (NodeLibrary library : installed) {
      var types = new ArrayList<NodeType>();
      for (NodeType type : library.nodeTypes()) {
        unknown.remove(type.id());
        Usage usage = used.get(type.id());
        boolean standard = library.id().equals(StandardNodes.ID);
        if (usage != null && isAnother(usage, declared.get(type.id()), type, standard, constants)) {
          namesakes.add(type.id());
          types.add(standIn(usage));
        } else {
          types.add(replaceable(type));
        }
      }
      libraries.add(new Altered(library, types));
    }
    var probes = new Probes();
    var probeTypes = new ArrayList<>(probes.nodeTypes().stream().map(this::replaceable).toList());
    probeTypes.forEach(type -> unknown.remove(type.id()));
    unknown.values().stream()
        .filter(usage -> usage.isLeaf() || declared.containsKey(usage.id()))
        .forEach(usage -> probeTypes.add(standIn(usage)));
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

  /** Returns the declared controls and decorators without code, which run as a Sequence too. */
  public Set<String> codeless() {
    return Collections.unmodifiableSet(codeless);
  }

  /** Returns the types that share only their names with installed ones, and so got stand-ins. */
  public Set<String> namesakes() {
    return Collections.unmodifiableSet(namesakes);
  }

  /** A declared control keeps the installed code if it fits, since nothing could do better. */
  private static boolean isAnother(
      Usage usage,
      @Nullable NodeType declared,
      NodeType installed,
      boolean standard,
      Map<String, Object> constants) {
    if (declared != null && Clash.declarationWins(declared, installed, standard)) {
      return usage.isLeaf() || !usage.fits(installed, constants);
    }
    return !standard
        && usage.isLeaf()
        && installed.mostChildren() == 0
        && !usage.fits(installed, constants);
  }

  private NodeType standIn(Usage usage) {
    String id = usage.id();
    Port<?>[] ports =
        usage.guess().ports().stream()
            .map(port -> Port.inout(port.name(), PortType.ANY, "").optional())
            .toArray(Port<?>[]::new);
    if (usage.isLeaf()) {
      return NodeType.action(
          id, "", context -> planned(id, context).orElseGet(() -> succeeding(id, context)), ports);
    }
    return NodeType.control(
        id,
        "",
        context -> {
          codeless.add(id);
          return new Chain(context.children(), Status.SUCCESS);
        },
        ports);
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
