package org.pitchwork.ui.tree.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.behaviour.TreeDebugger.Trigger;
import org.pitchwork.tree.Status;
import org.pitchwork.ui.tree.model.diagram.Figure;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.diagram.Slot;
import org.pitchwork.ui.tree.model.edit.Choice;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.edit.Edits;
import org.pitchwork.ui.tree.model.edit.ModelEdits;
import org.pitchwork.ui.tree.model.edit.Renames;
import org.pitchwork.ui.tree.model.edit.TreeEdits;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.Nodes;
import org.pitchwork.ui.tree.studio.Prompt;
import org.pitchwork.ui.tree.studio.Studio;

/** The commands on the selected nodes. */
final class NodeCommands {
  private final Studio studio;
  private final Editor editor;
  private final Edits edits;
  private final Control canvas;

  NodeCommands(Studio studio, Control canvas) {
    this.studio = studio;
    this.canvas = canvas;
    editor = studio.editor;
    edits = studio.edits;
  }

  /** Returns those for the context menu, in its groups. */
  List<List<Command>> menu() {
    var trees = new TreeEdits(editor);
    return List.of(
        List.of(
            new Command("Add node…", "Insert", () -> add("")),
            new Command(
                "Wrap in…",
                "Ctrl+G",
                this::any,
                () -> choose("Wrap in", "", Choice::takesChildren, edits::wrap)),
            new Command(
                "Change type…",
                "Ctrl+T",
                this::any,
                () -> choose("Change to", "", choice -> true, edits::retype)),
            new Command(
                "Edit the declaration…",
                "F4",
                () -> new ModelEdits(editor).ofSelection().isPresent(),
                () -> DeclarationForm.open(studio, canvas, new ModelEdits(editor).ofSelection())),
            new Command("Rename…", "F2", this::rename),
            new Command("Disable or enable", "Ctrl+E", this::any, edits::toggleDisabled)),
        List.of(
            new Command("Cut", "Ctrl+X", this::any, this::cut),
            new Command("Copy", "Ctrl+C", this::any, this::copy),
            new Command("Paste", "Ctrl+V", this::paste),
            new Command("Delete", "Delete", this::any, edits::delete)),
        List.of(
            new Command(
                "Extract to subtree…",
                "Ctrl+M",
                this::any,
                () -> Prompt.name(studio, canvas, "Name of the subtree", "", trees::extract)),
            new Command("Inline subtree", "Ctrl+I", this::isCall, trees::inline),
            new Command(
                "Open subtree",
                "Enter",
                this::isCall,
                () -> editor.current().ifPresent(editor::enter))),
        List.of(
            new Command("Breakpoint", "F9", this::canDebug, this::toggleBreakpoint),
            new Command("Force success", "", this::canDebug, () -> toggleForced(Status.SUCCESS)),
            new Command("Force failure", "", this::canDebug, () -> toggleForced(Status.FAILURE))));
  }

  /** Returns the rest, which keys and the command list offer. */
  List<Command> others() {
    return List.of(
        new Command(
            "Edit properties", "Enter", () -> !isCall(), () -> studio.focus("tree-properties")),
        new Command("Edit ports", "Alt+Enter", () -> studio.focus("tree-properties")),
        new Command("Add node after…", "Ctrl+Enter", this::any, () -> addBeside(true)),
        new Command("Add node before…", "Ctrl+Shift+Enter", this::any, () -> addBeside(false)),
        new Command("Duplicate", "Ctrl+D", this::any, edits::duplicate),
        new Command("Unwrap", "Ctrl+Shift+G", this::any, edits::unwrap),
        new Command(
            "Select all",
            "Ctrl+A",
            () -> editor.select(editor.diagram().items().stream().skip(1).toList())),
        new Command(
            "Collapse or expand",
            "Space",
            () -> editor.selection().forEach(item -> editor.fold(item, !item.isFolded()))),
        new Command("Expand all below", "*", () -> editor.current().ifPresent(editor::unfoldAll)),
        new Command(
            "Back to the caller",
            "Backspace",
            () -> editor.focus().ifPresent(focus -> editor.leaveTo(focus.trail().size() - 1))),
        new Command("Break on success", "", this::canDebug, () -> breakAt(Trigger.SUCCESS)),
        new Command("Break on failure", "Shift+F9", this::canDebug, () -> breakAt(Trigger.FAILURE)),
        new Command("Force skipped", "", this::canDebug, () -> toggleForced(Status.SKIPPED)),
        new Command(
            "Clear breakpoints and forced results", "Ctrl+F9", studio.debugger::clearMarks));
  }

  /** Asks which node to add at the selection, starting from what has been typed. */
  void add(String typed) {
    edits.slot();
    choose("Add node", typed, choice -> true, choice -> edits.add(choice, edits.slot()));
  }

  private void addBeside(boolean after) {
    choose(
        "Add node",
        "",
        choice -> true,
        choice -> editor.current().ifPresent(item -> edits.add(choice, Slot.beside(item, after))));
  }

  private void choose(String title, String typed, Predicate<Choice> fits, Consumer<Choice> action) {
    List<Choice> choices = Choice.all(editor).stream().filter(fits).toList();
    Prompt.choose(
        studio,
        canvas,
        title,
        typed,
        text ->
            Choice.matching(choices, text).stream()
                .limit(20)
                .map(
                    choice ->
                        new Prompt.Offer(
                            Optional.of(studio.icon(choice)),
                            choice.name(),
                            choice.group()
                                + (choice.description().isEmpty()
                                    ? ""
                                    : " · " + choice.description()),
                            () -> action.accept(choice)))
                .toList());
  }

  private void rename() {
    Item current = editor.current().orElseThrow(() -> new InputException("no tree is shown"));
    String subject = Nodes.subject(current.element());
    if (current.figure() == Figure.TREE || current.figure() == Figure.CALL) {
      Prompt.name(
          studio,
          canvas,
          "Rename the tree in all files",
          subject,
          id -> new Renames(editor).tree(subject, id));
    } else {
      Prompt.name(
          studio,
          canvas,
          "Name of the node",
          current.element().value("name").orElse(""),
          name -> edits.set(current.node(), "name", name.strip()));
    }
  }

  private void cut() {
    copy();
    edits.delete();
  }

  private void copy() {
    String xml = edits.copy();
    var clipboard = new Clipboard(canvas.getDisplay());
    clipboard.setContents(new Object[] {xml}, new Transfer[] {TextTransfer.getInstance()});
    clipboard.dispose();
  }

  private void paste() {
    var clipboard = new Clipboard(canvas.getDisplay());
    Object text = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    edits.paste(text instanceof String xml ? xml : "", edits.slot());
  }

  private void toggleBreakpoint() {
    breakAt(
        nodes().allMatch(node -> studio.debugger.mark(node).trigger() == Trigger.NEVER)
            ? Trigger.START
            : Trigger.NEVER);
  }

  private void breakAt(Trigger trigger) {
    nodes().forEach(node -> studio.debugger.breakAt(node, trigger));
  }

  private void toggleForced(Status result) {
    nodes()
        .forEach(
            node ->
                studio.debugger.force(
                    node, studio.debugger.mark(node).forced() == result ? Status.IDLE : result));
  }

  private Stream<NodeRef> nodes() {
    return editor.selection().stream()
        .filter(item -> item.figure() != Figure.TREE)
        .map(Item::node)
        .distinct();
  }

  private boolean canDebug() {
    return studio.desk.hasTeam() && any();
  }

  private boolean any() {
    return nodes().findAny().isPresent();
  }

  private boolean isCall() {
    return editor.current().filter(item -> item.figure() == Figure.CALL).isPresent();
  }
}
