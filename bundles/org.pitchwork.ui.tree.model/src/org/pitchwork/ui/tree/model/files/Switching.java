package org.pitchwork.ui.tree.model.files;

import java.util.List;
import org.pitchwork.tree.xml.document.XmlEdit;
import org.pitchwork.tree.xml.document.XmlElement;

/**
 * Disables a branch with {@code _skipIf="true"}, which BehaviorTree.CPP honours too. A script that
 * is there already is kept, and gets a last statement that overrules it.
 */
public final class Switching {
  private static final String SKIP = "_skipIf";
  private static final List<String> TESTED_EARLIER = List.of("_failureIf", "_successIf");

  private Switching() {}

  public static boolean isOff(XmlElement node) {
    return node.value(SKIP)
        .filter(code -> code.equals("true") || code.endsWith("; true"))
        .isPresent();
  }

  /** Disables or enables a node, unless it is so already. */
  public static void set(XmlEdit edit, XmlElement node, boolean off) {
    if (off == isOff(node)) {
      return;
    }
    String skip = node.value(SKIP).orElse("");
    if (off) {
      edit.set(node, SKIP, skip.isBlank() ? "true" : overruled(skip, "true"));
    } else if (skip.equals("true")) {
      edit.unset(node, SKIP);
    } else {
      edit.set(node, SKIP, skip.replaceFirst("; true$", ""));
    }
    for (String hook : TESTED_EARLIER) {
      node.value(hook)
          .filter(code -> !code.isBlank())
          .ifPresent(
              code ->
                  edit.set(
                      node,
                      hook,
                      off ? overruled(code, "false") : code.replaceFirst("; false$", "")));
    }
  }

  private static String overruled(String code, String value) {
    return code.replaceFirst(";\\s*$", "") + "; " + value;
  }
}
