package org.pitchwork.tree.xml;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;

/** Describes node types for people, from what they declare. */
public final class NodeReference {
  private NodeReference() {}

  /** Returns a Markdown section for each library, with a table of its nodes. */
  public static String markdown(List<? extends NodeLibrary> libraries) {
    return libraries.stream().map(NodeReference::section).collect(Collectors.joining("\n"));
  }

  /** Returns a few lines of plain text about one type. */
  public static String text(NodeType type) {
    var text =
        new StringBuilder(type.id() + " (" + kind(type) + ")\n  " + type.description() + "\n");
    type.ports()
        .forEach(
            port ->
                text.append("  ")
                    .append(port.name())
                    .append(" (")
                    .append(traits(port))
                    .append("): ")
                    .append(port.description())
                    .append('\n'));
    return text.toString();
  }

  /** Returns how many children a type takes, in words. */
  static String children(NodeType type) {
    int fewest = type.fewestChildren();
    if (type.mostChildren() == fewest) {
      return fewest == 0 ? "no children" : fewest + (fewest == 1 ? " child" : " children");
    }
    return fewest
        + (type.mostChildren() == Integer.MAX_VALUE ? " or more" : " to " + type.mostChildren())
        + " children";
  }

  private static String section(NodeLibrary library) {
    var text =
        new StringBuilder(
            "## "
                + library.id()
                + "\n\n"
                + cell(library.description())
                + "\n\n| Node | Kind | What it does | Ports |\n|---|---|---|---|\n");
    for (NodeType type : library.nodeTypes()) {
      String ports =
          type.ports().stream()
              .map(
                  port ->
                      "`"
                          + port.name()
                          + "` ("
                          + cell(traits(port))
                          + "): "
                          + cell(port.description()))
              .collect(Collectors.joining("<br>"));
      text.append(
          "| `"
              + type.id()
              + "` | "
              + kind(type)
              + " | "
              + cell(type.description())
              + " | "
              + ports
              + " |\n");
    }
    return text.toString();
  }

  private static String kind(NodeType type) {
    String kind = type.kind().name().toLowerCase(Locale.ROOT);
    boolean limited =
        type.kind() == NodeType.Kind.CONTROL
            && (type.fewestChildren() > 1 || type.mostChildren() < Integer.MAX_VALUE);
    return limited ? kind + ", " + children(type) : kind;
  }

  private static String traits(Port<?> port) {
    List<String> choices = port.type().choices();
    String direction =
        port.direction() == Port.Direction.INPUT
            ? ""
            : port.direction().name().toLowerCase(Locale.ROOT) + " ";
    String leftOut =
        port.isRequired() || port.direction() == Port.Direction.OUTPUT ? "" : ", optional";
    return direction
        + (choices.isEmpty() ? port.type().name() : String.join("/", choices))
        + port.defaultText().map(text -> ", default " + text).orElse(leftOut);
  }

  private static String cell(String text) {
    return text.replaceAll("[\\\\|<*`\\[]", "\\\\$0").replaceAll("\\s+", " ");
  }
}
