package org.pitchwork.ui.tree.model.diagram;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.tree.xml.document.XmlAttribute;
import org.pitchwork.tree.xml.document.XmlElement;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.model.files.Switching;

/** The words on a node: its name, then in small print its type, ports and scripts. */
record Caption(String title, List<String> lines) {
  static final int TITLE_HEIGHT = 26;
  static final int LINE_HEIGHT = 14;
  static final int TEXT_LEFT = 31;

  private static final int MOST_PORTS = 3;
  private static final int LONGEST = 32;
  private static final int TEXT_RIGHT = 15;

  static Caption of(XmlElement element) {
    String label = Nodes.label(element);
    var lines = new ArrayList<String>();
    if (!label.equals(Nodes.subject(element))) {
      lines.add(cut(Nodes.subject(element)));
    }
    boolean off = Switching.isOff(element);
    if (off) {
      lines.add("disabled");
    }
    List<XmlAttribute> shown =
        element.attributes().stream().filter(each -> isWorthShowing(each, off)).toList();
    int count = shown.size() > MOST_PORTS + 1 ? MOST_PORTS : shown.size();
    shown.subList(0, count).forEach(port -> lines.add(cut(words(port))));
    if (count < shown.size()) {
      lines.add("and " + (shown.size() - count) + " more");
    }
    return new Caption(cut(label), lines);
  }

  int width(Ruler ruler) {
    int widest = ruler.width(title, true);
    for (String line : lines) {
      widest = Math.max(widest, ruler.width(line, false));
    }
    return TEXT_LEFT + widest + TEXT_RIGHT;
  }

  int height() {
    return TITLE_HEIGHT + lines.size() * LINE_HEIGHT;
  }

  private static boolean isWorthShowing(XmlAttribute attribute, boolean off) {
    return switch (attribute.name()) {
      case "name", "ID", "_library", "_collapsed", "_description", "_favorite", "_subtreeOnly" ->
          false;
      case "_skipIf" -> !off && !attribute.value().isBlank();
      default -> !attribute.value().isBlank();
    };
  }

  private static String words(XmlAttribute port) {
    return port.name().equals("code") ? port.value() : port.name() + ": " + port.value();
  }

  private static String cut(String text) {
    var line = new StringBuilder();
    int i = 0;
    for (; i < text.length() && line.length() < LONGEST; i = text.offsetByCodePoints(i, 1)) {
      int code = text.codePointAt(i);
      if (code > ' ' || (!line.isEmpty() && line.charAt(line.length() - 1) != ' ')) {
        line.appendCodePoint(Math.max(code, ' '));
      }
    }
    return i < text.length() ? line + "…" : line.toString();
  }
}
