package org.pitchwork.tree.xml;

import java.util.List;
import org.pitchwork.tree.NodeType;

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
    types.forEach(type -> xml.append(Declaration.of(type).xml("  ").indent(4)));
    return xml.append("  </TreeNodesModel>\n</root>\n").toString();
  }
}
