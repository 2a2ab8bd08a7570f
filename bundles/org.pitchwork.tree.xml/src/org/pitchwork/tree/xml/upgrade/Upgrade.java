package org.pitchwork.tree.xml.upgrade;

import java.util.List;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.engine.Problem;
import org.pitchwork.tree.xml.Palette;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.document.XmlDocument;
import org.pitchwork.tree.xml.document.XmlElement;

/**
 * A file as version 4.
 *
 * @param warnings where the meaning could not be kept, at the lines of the old file
 */
public record Upgrade(XmlDocument document, boolean changed, List<Problem> warnings) {
  /**
   * Converts a file, touching only what must change. A version 4 file comes back as it is.
   *
   * @param palette tells which ports are outputs, besides the file's own model
   * @throws InputException if it is no tree file of version 3 or 4
   */
  public static Upgrade of(TreeFile file, Palette palette) {
    XmlElement root = file.root();
    String format = root.value(TreeFile.FORMAT).orElse("3");
    if (format.equals("4")) {
      return new Upgrade(file.document(), false, List.of());
    }
    if (!format.equals("3")) {
      throw new InputException(
          file.source().name(),
          root.line(),
          "BTCPP_format is '" + format + "'; only version 3 can be upgraded");
    }
    var rewrite = new Rewrite(file, palette);
    rewrite.edit.set(root, TreeFile.FORMAT, "4");
    var nodes = new NodeUpgrade(rewrite);
    root.children("BehaviorTree").forEach(tree -> tree.children().forEach(nodes::convert));
    root.children("TreeNodesModel").forEach(model -> model.children().forEach(nodes::convertModel));
    return new Upgrade(rewrite.edit.apply(), true, rewrite.problems.list());
  }
}
