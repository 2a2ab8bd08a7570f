package org.pitchwork.tree.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.engine.Binding;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.xml.document.XmlAttribute;
import org.pitchwork.tree.xml.document.XmlElement;

/** All the places where a project uses one type of node, and what they tell of it. */
public record Usage(String id, List<XmlElement> nodes) {
  private static final Pattern PLAIN = Pattern.compile("\\p{L}[\\p{L}\\p{N}_-]*");

  /** Returns the types in the order of their names, but for those with names that none can have. */
  public static List<Usage> all(Project project) {
    Map<String, List<XmlElement>> byId = new TreeMap<>();
    var waiting = new ArrayDeque<XmlElement>();
    project.trees().values().forEach(tree -> waiting.addAll(tree.element().children()));
    while (!waiting.isEmpty()) {
      XmlElement node = waiting.remove();
      waiting.addAll(node.children());
      String id = TreeFile.typeId(node);
      if (PLAIN.matcher(id).matches() && !id.equals("SubTree") && !id.equals("SubTreePlus")) {
        byId.computeIfAbsent(id, unused -> new ArrayList<>()).add(node);
      }
    }
    return byId.entrySet().stream().map(each -> new Usage(each.getKey(), each.getValue())).toList();
  }

  /**
   * Leaves out what has a better remedy: version 3's nodes, and trees that lack their SubTree.
   * Takes in a node that only shares its name with an installed one.
   */
  static List<Declaration> undeclared(Catalog catalog, Project project, Palette palette) {
    Palette known = palette.plus(project.palette());
    List<Usage> open =
        all(project).stream()
            .filter(
                usage ->
                    !known.nodes().containsKey(usage.id)
                        && !project.trees().containsKey(usage.id)
                        && Version3.advice(usage.id).isEmpty())
            .toList();
    boolean foreign =
        !project.palette().nodes().isEmpty()
            || open.stream().anyMatch(usage -> catalog.any(usage.id).isEmpty());
    return open.stream()
        .filter(
            usage ->
                catalog
                    .any(usage.id)
                    .map(
                        offer ->
                            !offer.isFrom(StandardNodes.ID)
                                && !usage.fits(offer.type(), catalog.constants())
                                && usage.isOtherThan(offer.type(), foreign))
                    .orElse(true))
        .map(Usage::guess)
        .toList();
  }

  /** Tells whether a node's children, ports and literals are what a type takes. */
  static boolean fits(XmlElement node, NodeType type, Map<String, Object> constants) {
    int children = node.children().size();
    return children >= type.fewestChildren()
        && children <= type.mostChildren()
        && node.attributes().stream()
            .filter(TreeFile::isPort)
            .allMatch(
                given ->
                    type.port(given.name())
                        .map(
                            port ->
                                constants.containsKey(given.value()) || takes(port, given.value()))
                        .orElse(type.takesExtraInputs()));
  }

  public boolean fits(NodeType type, Map<String, Object> constants) {
    return nodes.stream().allMatch(node -> fits(node, type, constants));
  }

  public boolean isLeaf() {
    return nodes.stream().allMatch(node -> node.children().isEmpty());
  }

  /** A port that is only ever given entries may be read or written, so it is declared as both. */
  public Declaration guess() {
    Map<String, Port.Direction> ports = new LinkedHashMap<>();
    given()
        .filter(port -> PLAIN.matcher(port.name()).matches())
        .forEach(
            port -> {
              if (isLiteral(port.name(), port.value())) {
                ports.put(port.name(), Port.Direction.INPUT);
              } else {
                ports.putIfAbsent(port.name(), Port.Direction.INOUT);
              }
            });
    return new Declaration(
        id,
        kind(),
        "",
        ports.entrySet().stream()
            .map(port -> new Declaration.Field(port.getKey(), port.getValue(), "", "", ""))
            .toList());
  }

  private NodeType.Kind kind() {
    Set<String> tags = nodes.stream().map(XmlElement::tag).collect(Collectors.toSet());
    if (isLeaf()) {
      return tags.contains("Condition") ? NodeType.Kind.CONDITION : NodeType.Kind.ACTION;
    }
    boolean control =
        tags.contains("Control")
            || nodes.stream().anyMatch(node -> node.children().size() > 1)
            || (!tags.contains("Decorator")
                && id.matches(".*(Sequence|Fallback|Selector|Parallel).*"));
    return control ? NodeType.Kind.CONTROL : NodeType.Kind.DECORATOR;
  }

  /**
   * A misspelt port is a fault to mend. So is a bad literal, unless the file is for other nodes.
   */
  private boolean isOtherThan(NodeType installed, boolean foreign) {
    List<String> ports = installed.ports().stream().map(Port::name).toList();
    List<String> names = given().map(XmlAttribute::name).distinct().toList();
    List<String> strange = names.stream().filter(name -> !ports.contains(name)).toList();
    boolean misspelt =
        !strange.isEmpty()
            && strange.stream().allMatch(name -> NearMatch.closest(name, ports).isPresent());
    boolean nothingShared = !names.isEmpty() && strange.equals(names);
    return !misspelt && (foreign || nothingShared);
  }

  private Stream<XmlAttribute> given() {
    return nodes.stream().flatMap(node -> node.attributes().stream()).filter(TreeFile::isPort);
  }

  private static boolean isLiteral(String port, String text) {
    return !text.isEmpty() && Binding.keyIn(port, text).isEmpty();
  }

  private static boolean takes(Port<?> port, String text) {
    try {
      if (isLiteral(port.name(), text)) {
        port.type().convert(text);
        return port.direction() != Port.Direction.OUTPUT;
      }
      return true;
    } catch (InputException e) {
      return false;
    }
  }
}
