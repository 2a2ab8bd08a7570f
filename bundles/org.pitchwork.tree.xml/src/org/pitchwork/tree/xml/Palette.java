package org.pitchwork.tree.xml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.engine.Problems;
import org.pitchwork.tree.script.JsonLiteral;
import org.pitchwork.tree.xml.document.XmlElement;

/**
 * What TreeNodesModel elements declare.
 *
 * @param nodes stand-ins by id, which have ports but no behaviour
 * @param subtrees the declared ports of trees, by ID
 */
public record Palette(Map<String, NodeType> nodes, Map<String, List<Port<?>>> subtrees) {
  public static final Palette EMPTY = new Palette(Map.of(), Map.of());

  private static final int MOST_PORTS = 256;

  /** Reads the models of one file, passing over with a warning what cannot be used. */
  public static Palette of(TreeFile file, Problems problems) {
    var nodes = new LinkedHashMap<String, NodeType>();
    var subtrees = new LinkedHashMap<String, List<Port<?>>>();
    for (XmlElement model : file.document().root().children("TreeNodesModel")) {
      for (XmlElement entry : model.children()) {
        String id = entry.value("ID").orElse("");
        List<Port<?>> ports = ports(file, entry, problems);
        try {
          if (entry.tag().equals("SubTree")) {
            subtrees.put(id, ports);
          } else if (TreeFile.isExplicit(entry)) {
            nodes.put(id, standIn(entry, id, ports.toArray(Port<?>[]::new)));
          }
        } catch (IllegalArgumentException e) {
          problems.warn(file.place(entry), "this entry is ignored: " + e.getMessage());
        }
      }
    }
    return new Palette(Collections.unmodifiableMap(nodes), Collections.unmodifiableMap(subtrees));
  }

  /** Returns both palettes as one, in which the later wins. */
  public Palette plus(Palette later) {
    return new Palette(merge(nodes, later.nodes), merge(subtrees, later.subtrees));
  }

  private static <T> Map<String, T> merge(Map<String, T> earlier, Map<String, T> later) {
    if (later.isEmpty()) {
      return earlier;
    }
    var all = new LinkedHashMap<>(earlier);
    all.putAll(later);
    return Collections.unmodifiableMap(all);
  }

  private static NodeType standIn(XmlElement entry, String id, Port<?>[] ports) {
    String description =
        entry.children().stream()
            .flatMap(child -> child.children("Metadata").stream())
            .flatMap(field -> field.value("description").stream())
            .findFirst()
            .orElseGet(
                () ->
                    entry.children("description").stream()
                        .map(XmlElement::text)
                        .findFirst()
                        .orElse(""));
    return switch (entry.tag()) {
      case "Condition" -> NodeType.condition(id, description, Palette::noCode, ports);
      case "Control" -> NodeType.control(id, description, Palette::noCode, ports);
      case "Decorator" -> NodeType.decorator(id, description, Palette::noCode, ports);
      default -> NodeType.action(id, description, Palette::noCode, ports);
    };
  }

  private static Node noCode(NodeContext context) {
    return () -> context.fail("only a palette declares this node");
  }

  private static List<Port<?>> ports(TreeFile file, XmlElement entry, Problems problems) {
    var ports = new LinkedHashMap<String, Port<?>>();
    for (XmlElement element : entry.children()) {
      try {
        port(element).ifPresent(port -> ports.putIfAbsent(port.name(), port));
      } catch (IllegalArgumentException e) {
        problems.warn(file.place(element), "this port is ignored: " + e.getMessage());
      }
    }
    if (ports.size() > MOST_PORTS) {
      problems.error(file.place(entry), "more than the limit of " + MOST_PORTS + " ports");
      return List.of();
    }
    return Collections.unmodifiableList(new ArrayList<>(ports.values()));
  }

  /** A palette does not say which ports a node can do without, so none is required. */
  private static Optional<Port<?>> port(XmlElement element) {
    String name = element.value("name").orElse("");
    PortType<?> type = type(element.value("type").orElse("any"));
    Optional<Port<?>> port =
        switch (element.tag()) {
          case "input_port" -> Optional.of(Port.input(name, type, element.text()));
          case "output_port" -> Optional.of(Port.output(name, type, element.text()));
          case "inout_port", "bidirectional_port" ->
              Optional.of(Port.inout(name, type, element.text()));
          default -> Optional.empty();
        };
    Optional<String> given = element.value("default").filter(text -> !text.isEmpty());
    return port.map(bare -> given.isPresent() ? bare.withDefault(given.get()) : bare.optional());
  }

  /**
   * A C++ type that we lack keeps its name; its literals are checked if it is a number, or they are
   * JSON.
   */
  private static PortType<?> type(String name) {
    return switch (name) {
      case "int" -> PortType.INT;
      case "double" -> PortType.DOUBLE;
      case "bool" -> PortType.BOOL;
      case "string", "std::string" -> PortType.STRING;
      default -> {
        boolean whole =
            name.matches(
                "(std::)?(u?int\\d+(_t)?|size_t)|(unsigned ?)(int|long|short)?|long|short");
        boolean numeric = whole || name.equals("float");
        yield PortType.of(
            name, Object.class, text -> numeric ? number(text, whole) : foreign(name, text));
      }
    };
  }

  private static String foreign(String type, String text) {
    if (JsonLiteral.isOne(text) && !type.equals(PortType.ANY.name())) {
      JsonLiteral.read(text);
    }
    return text;
  }

  private static Double number(String text, boolean whole) {
    double number = PortType.DOUBLE.convert(text);
    if (whole && number != Math.rint(number)) {
      throw new InputException("'" + text + "' is not a whole number");
    }
    return number;
  }
}
