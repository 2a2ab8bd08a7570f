package org.pitchwork.tree.xml;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlEdit;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.tree.xml.document.XmlText;

/** One node of a TreeNodesModel, as its author writes it. */
public record Declaration(
    String id, NodeType.Kind kind, String description, List<Declaration.Field> ports) {
  /** One port. The type is a name from C++; it and the default may be empty. */
  public record Field(
      String name, Port.Direction direction, String type, String fallback, String description) {}

  private static final String MODEL = "TreeNodesModel";

  public static Declaration of(NodeType type) {
    return new Declaration(
        type.id(),
        type.kind(),
        type.description(),
        type.ports().stream()
            .map(
                port ->
                    new Field(
                        port.name(),
                        port.direction(),
                        port.type().name().equals(PortType.ANY.name()) ? "" : port.type().name(),
                        port.defaultText().orElse(""),
                        port.description()))
            .toList());
  }

  /** Returns the last entry that declares a node in a file's models. */
  public static Optional<XmlElement> entry(XmlDocument document, String id) {
    return document.root().children(MODEL).stream()
        .flatMap(model -> model.children().stream())
        .filter(entry -> TreeFile.isExplicit(entry) && TreeFile.typeId(entry).equals(id))
        .reduce((first, second) -> second);
  }

  /** Returns a file with these added at the end of its model, which is made if there is none. */
  public static XmlDocument addAll(XmlDocument document, List<Declaration> declarations) {
    if (declarations.isEmpty()) {
      return document;
    }
    XmlElement root = document.root();
    List<XmlElement> models = root.children(MODEL);
    if (models.isEmpty()) {
      return addAll(
          document.edit().insert(root, root.children().size(), "<" + MODEL + "/>").apply(),
          declarations);
    }
    XmlElement model = models.get(models.size() - 1);
    String xml =
        declarations.stream()
            .map(each -> each.xml(document.indentStep()))
            .collect(Collectors.joining("\n"));
    return document.edit().insert(model, model.children().size(), xml).apply();
  }

  /** Returns the entry, with its inner lines indented by a step. */
  public String xml(String step) {
    String tag = kind.name().charAt(0) + kind.name().substring(1).toLowerCase(Locale.ROOT);
    var inner = new StringBuilder();
    for (Field port : ports) {
      String portTag = port.direction().name().toLowerCase(Locale.ROOT) + "_port";
      inner.append(
          step
              + "<"
              + portTag
              + attribute("name", port.name())
              + attribute("type", port.type())
              + attribute("default", port.fallback()));
      inner.append(
          port.description().isEmpty()
              ? "/>\n"
              : ">" + XmlText.escape(port.description()) + "</" + portTag + ">\n");
    }
    if (!description.isEmpty()) {
      inner.append(
          step
              + "<MetadataFields>\n"
              + step
              + step
              + "<Metadata"
              + attribute("description", description)
              + "/>\n"
              + step
              + "</MetadataFields>\n");
    }
    return "<"
        + tag
        + attribute("ID", id)
        + (inner.isEmpty() ? "/>" : ">\n" + inner + "</" + tag + ">");
  }

  /** Returns the entry with what else an old one has, such as Groot2's attribute "editable". */
  public String replacing(XmlDocument document, XmlElement old) {
    XmlDocument fresh = XmlDocument.parse(TextFile.of("", xml(document.indentStep())));
    XmlEdit edit = fresh.edit();
    old.attributes().stream()
        .filter(each -> !each.name().equals("ID"))
        .forEach(each -> edit.set(fresh.root(), each.name(), each.value()));
    XmlDocument kept = edit.apply();
    String others =
        old.children("MetadataFields").stream()
            .flatMap(fields -> fields.children().stream())
            .filter(field -> field.attribute("description").isEmpty())
            .map(document::copy)
            .collect(Collectors.joining("\n"));
    if (others.isEmpty()) {
      return kept.file().text();
    }
    XmlDocument roomy =
        description.isEmpty()
            ? kept.edit().insert(kept.root(), ports.size(), "<MetadataFields/>").apply()
            : kept;
    return roomy
        .edit()
        .insert(roomy.root().children().get(ports.size()), 0, others)
        .apply()
        .file()
        .text();
  }

  private static String attribute(String name, String value) {
    return value.isEmpty() ? "" : " " + name + "=\"" + XmlText.escape(value) + "\"";
  }
}
