package org.pitchwork.ui.tree.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.pitchwork.tree.NodeType;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.tree.model.diagram.Box;
import org.pitchwork.ui.tree.model.diagram.Camera;
import org.pitchwork.ui.tree.model.diagram.Figure;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.diagram.Slot;
import org.pitchwork.ui.tree.model.edit.Choice;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.files.Findings.Finding;
import org.pitchwork.ui.tree.studio.Studio;

/** What the mouse does on the canvas. Drags are our own, since the system's would take Esc. */
final class Gestures implements Studio.DropSite {
  private static final int SLACK = 5;
  private static final int SCROLL_EDGE = 24;

  private enum Drag {
    NONE,
    PAN,
    MINIMAP,
    BAND,
    NODES
  }

  private final TreeCanvas canvas;
  private final Studio studio;
  private final Editor editor;
  private final Consumer<Point> menu;
  private Drag drag = Drag.NONE;
  private boolean dragged;
  private Point start = new Point(0, 0);
  private Point last = start;
  private Optional<Slot> slot = Optional.empty();
  private String carried = "";

  Gestures(TreeCanvas canvas, Studio studio, Consumer<Point> menu) {
    this.canvas = canvas;
    this.studio = studio;
    this.menu = menu;
    editor = studio.editor;
    canvas.addListener(SWT.MouseDown, event -> studio.attempt(() -> press(event)));
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(
        SWT.MouseDoubleClick, event -> studio.attempt(() -> itemAt(event).ifPresent(this::open)));
    canvas.addListener(
        SWT.MouseHover, event -> canvas.setToolTipText(itemAt(event).map(this::tip).orElse("")));
    canvas.addListener(
        SWT.MouseHorizontalWheel,
        event -> canvas.look((camera, diagram) -> camera.pan(15.0 * event.count, 0)));
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    studio.setDropSite(canvas, this);
  }

  @Override
  public void hover(Choice choice, Point at) {
    aim(choice.name(), canvas.toControl(at));
  }

  @Override
  public void drop(Choice choice, Point at) {
    hover(choice, at);
    slot.ifPresent(
        place -> {
          studio.attempt(() -> studio.edits.add(choice, place));
          studio.focus(Studio.EDITOR);
        });
    end();
  }

  void paint(GC gc, Camera camera) {
    Look look = studio.desk.look();
    gc.setForeground(look.color(Tone.ACCENT));
    gc.setBackground(look.color(Tone.ACCENT));
    slot.ifPresent(
        place -> {
          gc.fillRectangle(onCanvas(place.mark(editor.diagram()), camera));
          gc.drawRectangle(onCanvas(place.parent().box().grown(3), camera));
        });
    if (drag == Drag.BAND && dragged) {
      gc.drawRectangle(start.x, start.y, last.x - start.x, last.y - start.y);
    }
    if (!carried.isEmpty()) {
      gc.setFont(look.bold());
      Point size = gc.stringExtent(carried);
      gc.fillRoundRectangle(last.x + 12, last.y + 12, size.x + 14, size.y + 6, 8, 8);
      gc.setForeground(look.color(Tone.ON_ACCENT));
      gc.drawString(carried, last.x + 19, last.y + 15, true);
    }
  }

  private void press(Event event) {
    canvas.setFocus();
    Camera camera = canvas.camera();
    start = new Point(event.x, event.y);
    last = start;
    dragged = false;
    boolean adding = (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0;
    Optional<Item> item = itemAt(event);
    Optional<Item> handle =
        editor
            .diagram()
            .handleAt(camera.toDiagramX(event.x), camera.toDiagramY(event.y))
            .filter(owner -> owner.isFolded() || editor.selection().contains(owner));
    if (event.button == 2) {
      drag = Drag.PAN;
    } else if (canvas.minimap.holds(editor.diagram(), camera, event.x, event.y)) {
      drag = Drag.MINIMAP;
      move(event);
    } else if (event.button == 1 && handle.isPresent()) {
      editor.select(List.of(handle.get()));
      editor.fold(handle.get(), !handle.get().isFolded());
    } else if (item.isPresent()) {
      pick(item.get(), adding);
      drag = event.button == 1 && !adding ? Drag.NODES : Drag.NONE;
    } else {
      drag = adding ? Drag.BAND : Drag.PAN;
    }
  }

  private void pick(Item item, boolean adding) {
    var selection = new ArrayList<>(editor.selection());
    if (adding && !selection.remove(item)) {
      selection.add(item);
    }
    editor.select(adding || selection.contains(item) ? selection : List.of(item));
  }

  private void move(Event event) {
    if (drag == Drag.NONE) {
      return;
    }
    dragged |= Math.abs(event.x - start.x) + Math.abs(event.y - start.y) > SLACK;
    if (drag == Drag.MINIMAP) {
      canvas.minimap.steer(editor.diagram(), canvas.camera(), event.x, event.y);
    } else if (drag == Drag.PAN && dragged) {
      canvas.camera().pan(event.x - last.x, event.y - last.y);
    } else if (drag == Drag.NODES && dragged) {
      List<Item> items = editor.selection();
      aim(
          items.size() == 1 ? items.get(0).toString() : items.size() + " nodes",
          new Point(event.x, event.y));
      slot = slot.filter(studio.edits::canMoveTo);
    }
    last = dragged ? new Point(event.x, event.y) : last;
    canvas.redraw();
  }

  private void release(Event event) {
    move(event);
    // MOD4 is a Mac's control key, with which a click opens the menu; elsewhere it is none.
    if ((event.button == 3 || (event.stateMask & SWT.MOD4) != 0) && !dragged) {
      menu.accept(new Point(event.x, event.y));
    } else if (drag == Drag.NODES && dragged) {
      slot.ifPresent(place -> studio.attempt(() -> studio.edits.move(place)));
    } else if (drag == Drag.BAND) {
      var band =
          new Rectangle(
              Math.min(start.x, last.x),
              Math.min(start.y, last.y),
              Math.abs(last.x - start.x),
              Math.abs(last.y - start.y));
      Camera camera = canvas.camera();
      editor.select(
          editor.diagram().items().stream()
              .filter(item -> band.intersects(onCanvas(item.box(), camera)))
              .toList());
    } else if (event.button == 1
        && event.count < 2
        && !dragged
        && (drag == Drag.PAN || drag == Drag.NODES)) {
      editor.select(
          drag == Drag.PAN ? List.of() : itemAt(event).map(List::of).orElse(editor.selection()));
    }
    end();
  }

  /** Finds the place under something that is carried, and scrolls if that is at an edge. */
  private void aim(String words, Point at) {
    Camera camera = canvas.camera();
    boolean inside = canvas.isVisible() && canvas.getClientArea().contains(at);
    if (inside && drag == Drag.NODES && !camera.showsAll(editor.diagram())) {
      camera.pan(push(at.x, canvas.getSize().x), push(at.y, canvas.getSize().y));
    }
    carried = inside ? words : "";
    last = at;
    slot =
        inside
            ? Slot.near(editor.diagram(), camera.toDiagramX(at.x), camera.toDiagramY(at.y))
            : Optional.empty();
    canvas.redraw();
  }

  private void end() {
    drag = Drag.NONE;
    slot = Optional.empty();
    carried = "";
    canvas.redraw();
  }

  private void wheel(Event event) {
    if ((event.stateMask & SWT.SHIFT) != 0) {
      canvas.look((camera, diagram) -> camera.pan(0, 15.0 * event.count));
    } else {
      canvas.look(
          (camera, diagram) -> camera.zoomAt(Math.pow(1.06, event.count), event.x, event.y));
    }
  }

  private void open(Item item) {
    drag = Drag.NONE;
    if (item.figure() == Figure.CALL) {
      editor.enter(item);
    } else {
      editor.fold(item, !item.isFolded());
    }
  }

  private String tip(Item item) {
    return Stream.concat(
            item.type().map(NodeType::description).stream(),
            studio.findings().at(item.node()).stream().map(Finding::message))
        .collect(Collectors.joining("\n"))
        .replace("&", "&&");
  }

  private Optional<Item> itemAt(Event event) {
    Camera camera = canvas.camera();
    return editor.diagram().at(camera.toDiagramX(event.x), camera.toDiagramY(event.y));
  }

  private static int push(int at, int size) {
    return Math.max(0, SCROLL_EDGE - at) - Math.max(0, at - size + SCROLL_EDGE);
  }

  private static Rectangle onCanvas(Box box, Camera camera) {
    return new Rectangle(
        camera.toCanvasX(box.x()),
        camera.toCanvasY(box.y()),
        Math.max(3, (int) (box.width() * camera.zoom())),
        Math.max(3, (int) (box.height() * camera.zoom())));
  }
}
