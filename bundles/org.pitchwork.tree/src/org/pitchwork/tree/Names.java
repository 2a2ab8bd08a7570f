package org.pitchwork.tree;

import java.util.regex.Pattern;

/** The names that can be written as a tag or an attribute of a tree file. */
final class Names {
  private static final Pattern VALID =
      Pattern.compile("[\\p{L}\\p{N}_][^\\s\\p{Cntrl}<>&\"'/\\\\:*?|.=]*");

  private Names() {}

  static String require(String name) {
    if (!VALID.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "'" + name + "' cannot name a node or port; use letters, digits and '_'");
    }
    return name;
  }
}
