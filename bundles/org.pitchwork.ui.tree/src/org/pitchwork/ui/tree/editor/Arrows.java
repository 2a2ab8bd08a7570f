package org.pitchwork.ui.tree.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.studio.Studio;

/**
 * The arrow keys, which follow the layout: alone they walk, with Shift they add, with Alt they
 * move.
 */
public final class Arrows {
  /** In the order: earlier, later, outwards, inwards. */
  private static final List<String> SIDEWAYS = List.of("Up", "Down", "Left", "Right");

  private static final List<String> TOP_DOWN = List.of("Left", "Right", "Up", "Down");

  private Arrows() {}

  /** Returns the moves of nodes, with their keys in the present layout. */
  static List<Command> moves(Studio studio) {
    List<String> keys = keys(studio.editor);
    return List.of(
        new Command("Move earlier", "Alt+" + keys.get(0), () -> studio.edits.shift(false)),
        new Command("Move later", "Alt+" + keys.get(1), () -> studio.edits.shift(true)),
        new Command("Move out of the parent", "Alt+" + keys.get(2), studio.edits::promote),
        new Command("Move into the node before", "Alt+" + keys.get(3), studio.edits::demote));
  }

  /** Moves the selection if the stroke is an arrow or Home. */
  public static void walk(Editor editor, String stroke) {
    int direction = keys(editor).indexOf(stroke.replace("Shift+", ""));
    Optional<Item> next =
        editor
            .current()
            .flatMap(
                item ->
                    switch (direction) {
                      case 0, 1 -> editor.diagram().beside(item, direction == 1);
                      case 2 -> item.parent();
                      case 3 -> item.children().stream().findFirst();
                      default -> editor.diagram().root().filter(root -> stroke.equals("Home"));
                    });
    if (direction == 3 && next.isEmpty()) {
      editor.current().ifPresent(item -> editor.fold(item, false));
    }
    next.ifPresent(
        item -> {
          var selection =
              new ArrayList<>(stroke.startsWith("Shift+") ? editor.selection() : List.of());
          selection.remove(item);
          selection.add(item);
          editor.select(selection);
        });
  }

  private static List<String> keys(Editor editor) {
    return editor.isSideways() ? SIDEWAYS : TOP_DOWN;
  }
}
