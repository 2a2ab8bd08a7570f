package org.pitchwork.tree.xml;

import java.util.List;
import java.util.Locale;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.xml.document.XmlText;

/** Writes node types as a TreeNodesModel, the palette that Groot2 imports. */
public final class PaletteWriter {
  private PaletteWriter() {}

  /** Returns a whole file. */
  public static String write(List<NodeType> types) {
    var xml =
        new StringBuilder(
            """
            <?xml version="1.0" encoding="UTF-8"?>
            <root BTCPP_format="4">
              <TreeNodesModel>
            """);
    for (NodeType type : types) {
      String kind = type.kind().name();
      String tag = kind.charAt(0) + kind.substring(1).toLowerCase(Locale.ROOT);
      xml.append("    <" + tag + attribute("ID", type.id()) + ">\n");
      type.ports().forEach(port -> xml.append("      ").append(port(port)).append('\n'));
      xml.append(
          "      <MetadataFields>\n        <Metadata"
              + attribute("description", type.description())
              + "/>\n      </MetadataFields>\n");
      xml.append("    </" + tag + ">\n");
    }
    return xml.append("  </TreeNodesModel>\n</root>\n").toString();
  }

  private static String port(Port<?> port) {
    String tag = port.direction().name().toLowerCase(Locale.ROOT) + "_port";
    String type =
        port.type().name().equals(PortType.ANY.name()) ? "" : attribute("type", port.type().name());
    String given = port.defaultText().map(text -> attribute("default", text)).orElse("");
    return "<"
        + tag
        + attribute("name", port.name())
        + type
        + given
        + ">"
        + XmlText.escape(port.description())
        + "</"
        + tag
        + ">";
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + XmlText.escape(value) + "\"";
  }
}
