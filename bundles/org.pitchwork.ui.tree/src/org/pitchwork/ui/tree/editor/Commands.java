package org.pitchwork.ui.tree.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.pitchwork.ui.kit.Popup;
import org.pitchwork.ui.tree.canvas.TreeCanvas;
import org.pitchwork.ui.tree.model.diagram.Camera;
import org.pitchwork.ui.tree.studio.Prompt;
import org.pitchwork.ui.tree.studio.Studio;

/** Gathers the commands, and offers them by key, in menus and in a list. */
final class Commands {
  final FileCommands files;

  private final Studio studio;
  private final TreeCanvas canvas;
  private final NodeCommands nodes;
  private final Control pane;
  private final Runnable toggleText;

  Commands(Studio studio, Control pane, TreeCanvas canvas, Runnable toggleText) {
    this.studio = studio;
    this.pane = pane;
    this.canvas = canvas;
    this.toggleText = toggleText;
    files = new FileCommands(studio, pane);
    nodes = new NodeCommands(studio, canvas);
    canvas.addListener(SWT.KeyDown, this::keyOnCanvas);
    Listener anywhere =
        event -> {
          if (pane.isVisible()
              && event.widget instanceof Control control
              && control.getShell().equals(pane.getShell())
              && run(pageCommands(), event)) {
            event.type = SWT.None;
          }
        };
    Display display = pane.getDisplay();
    display.addFilter(SWT.KeyDown, anywhere);
    pane.addListener(SWT.Dispose, event -> display.removeFilter(SWT.KeyDown, anywhere));
  }

  void openNodeMenu(Point at) {
    menu(canvas, nodes.menu()).open(at.x, at.y);
  }

  void openFileMenu(Control button) {
    menu(button, files.menu()).open();
  }

  void toggleLayout() {
    studio.editor.setSideways(!studio.editor.isSideways());
    studio
        .desk
        .preferences()
        .put("tree-layout", studio.editor.isSideways() ? "left-right" : "top-down");
  }

  private List<Command> pageCommands() {
    var commands = new ArrayList<>(files.others());
    files.menu().forEach(commands::addAll);
    commands.add(new Command("Show the text or the diagram", "Ctrl+U", toggleText));
    commands.add(new Command("Go to the editor", "F12", () -> studio.focus(Studio.EDITOR)));
    commands.add(new Command("All commands…", "Ctrl+P", this::list));
    return commands;
  }

  private List<Command> canvasCommands() {
    var commands = new ArrayList<Command>();
    nodes.menu().forEach(commands::addAll);
    commands.addAll(nodes.others());
    commands.addAll(Arrows.moves(studio));
    commands.add(new Command("Zoom in", "+", () -> canvas.zoom(1.25)));
    commands.add(new Command("Zoom out", "-", () -> canvas.zoom(0.8)));
    commands.add(new Command("Fit", "Ctrl+0", () -> canvas.look(Camera::fit)));
    commands.add(new Command("Turn the layout", "Ctrl+L", this::toggleLayout));
    commands.add(
        new Command("Menu of the node", "Shift+F10", () -> openNodeMenu(canvas.currentPoint())));
    return commands;
  }

  private void keyOnCanvas(Event event) {
    if (run(canvasCommands(), event)) {
      return;
    }
    if (Character.isLetter(event.character) && (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0) {
      event.doit = false;
      studio.attempt(() -> nodes.add(String.valueOf(event.character)));
    } else {
      Arrows.walk(studio.editor, KeyStrokes.of(event));
    }
  }

  private boolean run(List<Command> commands, Event event) {
    String stroke = KeyStrokes.of(event);
    Optional<Command> found =
        commands.stream()
            .filter(command -> command.keys().equals(stroke) && command.enabled().getAsBoolean())
            .findFirst();
    found.ifPresent(
        command -> {
          event.doit = false;
          studio.attempt(command.action());
        });
    return found.isPresent();
  }

  private void list() {
    var byName = new LinkedHashMap<String, Command>();
    Stream.concat(
            canvas.isVisible() ? canvasCommands().stream() : Stream.empty(),
            pageCommands().stream())
        .filter(command -> command.enabled().getAsBoolean())
        .forEach(command -> byName.putIfAbsent(command.name(), command));
    Prompt.choose(
        studio,
        pane,
        "Command",
        "",
        typed ->
            byName.values().stream()
                .filter(
                    command ->
                        command
                            .name()
                            .toLowerCase(Locale.ROOT)
                            .contains(typed.strip().toLowerCase(Locale.ROOT)))
                .map(command -> new Prompt.Offer(command.name(), command.hint(), command.action()))
                .toList());
  }

  private Popup menu(Control anchor, List<List<Command>> groups) {
    var popup = new Popup(anchor);
    for (List<Command> group : groups) {
      group.forEach(command -> add(popup, command));
      popup.separate();
    }
    add(popup, new Command("All commands…", "Ctrl+P", this::list));
    return popup;
  }

  private void add(Popup popup, Command command) {
    popup
        .add("", command.name(), () -> studio.attempt(command.action()))
        .high(24)
        .hint(command.hint())
        .setEnabled(command.enabled().getAsBoolean());
  }
}
