package org.pitchwork.tree.xml.upgrade;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitchwork.tree.engine.Hook;
import org.pitchwork.tree.engine.Problems;
import org.pitchwork.tree.xml.Palette;
import org.pitchwork.tree.xml.TreeFile;
import org.pitchwork.tree.xml.document.XmlEdit;
import org.pitchwork.tree.xml.document.XmlElement;

/** One file's upgrade in progress. */
final class Rewrite {
  private static final Set<String> NEW_NODES =
      Set.of(
          "Script",
          "ScriptCondition",
          "Precondition",
          "SequenceWithMemory",
          "ParallelAll",
          "RunOnce",
          "AsyncSequence",
          "AsyncFallback",
          "SkipUnlessUpdated",
          "WasEntryUpdated",
          "LoopInt",
          "LoopDouble",
          "LoopBool",
          "LoopString");
  private static final Set<String> NEW_ATTRIBUTES =
      Set.of("_autoremap", "success_count", "failure_count", "wrap_around");

  final TreeFile file;
  final XmlEdit edit;
  final Problems problems = new Problems();
  final Palette palette;
  final Set<String> treeIds;

  /**
   * Whether the file only lacks the format attribute, so that what both versions allow is left
   * alone.
   */
  final boolean alreadyNew;

  Rewrite(TreeFile file, Palette given) {
    this.file = file;
    edit = file.document().edit();
    palette = given.plus(Palette.of(file, new Problems()));
    treeIds =
        file.root().children("BehaviorTree").stream()
            .flatMap(tree -> tree.value("ID").stream())
            .collect(Collectors.toSet());
    Optional<XmlElement> sign = file.document().elements().stream().filter(this::isNew).findFirst();
    sign.ifPresent(
        element ->
            warn(
                element,
                "this exists only in version 4, so SubTree ports are taken to be version 4"
                    + " already"));
    alreadyNew = sign.isPresent();
  }

  void warn(XmlElement element, String message) {
    problems.warn(file.place(element), message);
  }

  /** Gives a node another type, in whichever form it is written. */
  void retype(XmlElement node, String id) {
    if (TreeFile.isExplicit(node)) {
      edit.set(node, "ID", id);
    } else {
      edit.rename(node, id);
    }
  }

  /** Returns a port's text with the old ways to name an entry made new. */
  static String modern(String text) {
    return text.equals("=") ? "{=}" : text.replaceFirst("^\\$(\\{.+})$", "$1");
  }

  private boolean isNew(XmlElement element) {
    String id = TreeFile.typeId(element);
    return (NEW_NODES.contains(id) && !palette.nodes().containsKey(id))
        || element.attributes().stream()
            .anyMatch(
                attribute ->
                    NEW_ATTRIBUTES.contains(attribute.name())
                        || Hook.named(attribute.name()).isPresent());
  }
}
