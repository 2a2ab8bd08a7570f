package org.pitchwork.ui.monitor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.pitchwork.monitor.Mark;
import org.pitchwork.monitor.Marks;
import org.pitchwork.monitor.RemoteNode;
import org.pitchwork.tree.Status;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.tree.canvas.GcSurface;
import org.pitchwork.ui.tree.canvas.Minimap;
import org.pitchwork.ui.tree.editor.Arrows;
import org.pitchwork.ui.tree.editor.KeyStrokes;
import org.pitchwork.ui.tree.model.diagram.Badges;
import org.pitchwork.ui.tree.model.diagram.Box;
import org.pitchwork.ui.tree.model.diagram.Camera;
import org.pitchwork.ui.tree.model.diagram.Diagram;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.diagram.Painter;
import org.pitchwork.ui.tree.model.edit.Editor;

/** The program's tree with its statuses. It pans, zooms, folds and selects as the editor's does. */
final class MonitorCanvas extends Canvas {
  private static final int MOST_DESCRIBED = 80;

  private final Look look;
  private final Watched watched;
  private final Minimap minimap = new Minimap(this);
  private Camera camera = new Camera();
  private Optional<Editor> framed = Optional.empty();
  private Optional<Item> revealed = Optional.empty();
  private Optional<Point> held = Optional.empty();
  private boolean steering;
  private List<Object> painted = List.of();

  MonitorCanvas(Composite parent, Desk desk, Watched watched) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.watched = watched;
    look = desk.look();
    Ui.name(this, "Tree of the program");
    Ui.describe(this, this::words);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.MouseDown, this::press);
    addListener(SWT.MouseMove, this::drag);
    addListener(SWT.MouseUp, event -> held = Optional.empty());
    addListener(SWT.MouseDoubleClick, event -> itemAt(event).ifPresent(this::fold));
    addListener(
        SWT.MouseVerticalWheel,
        event -> {
          camera.zoomAt(Math.pow(1.06, event.count), event.x, event.y);
          redraw();
        });
    addListener(SWT.KeyDown, this::key);
    addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    desk.onFrame(this, this::follow);
    Display display = getDisplay();
    Listener anywhere = this::debugKey;
    display.addFilter(SWT.KeyDown, anywhere);
    addListener(SWT.Dispose, event -> display.removeFilter(SWT.KeyDown, anywhere));
  }

  /** These work wherever in the view the keyboard is. */
  private void debugKey(Event event) {
    Control at = event.widget instanceof Control control ? control : null;
    while (at != null && !at.equals(getParent().getParent())) {
      at = at.getParent();
    }
    if (at != null && event.keyCode == SWT.F8) {
      watched.resume(Mark.NONE);
    } else if (at != null && event.keyCode == SWT.F9) {
      watched.toggle(Mark.BREAK);
    }
  }

  void fit() {
    camera.fit(diagram());
    redraw();
  }

  void turn() {
    watched.editor().setSideways(!watched.editor().isSideways());
    camera = new Camera();
  }

  private Diagram diagram() {
    return watched.editor().diagram();
  }

  /**
   * Paints only if something in view looks different, since most transitions are undone at once.
   */
  private void follow() {
    if (!framed.equals(Optional.of(watched.editor()))) {
      framed = Optional.of(watched.editor());
      camera = new Camera();
    }
    camera.frame(diagram(), getSize().x, getSize().y);
    Optional<Item> selected = watched.editor().selection().stream().findFirst();
    if (!selected.equals(revealed)) {
      revealed = selected;
      selected.ifPresent(item -> camera.reveal(item.box()));
    }
    List<Object> now = List.of(diagram(), camera.view(), inView().map(this::badges).toList());
    if (!now.equals(painted)) {
      painted = now;
      redraw();
    }
  }

  private Stream<Item> inView() {
    Box view = camera.view();
    return diagram().items().stream().filter(item -> item.box().meets(view));
  }

  private Badges badges(Item item) {
    Optional<RemoteNode> node = watched.nodeOf(item);
    Mark mark =
        node.flatMap(each -> watched.marks().map(marks -> marks.of(each))).orElse(Mark.NONE);
    boolean waits =
        node.isPresent()
            && watched.isFollowing()
            && watched.marks().flatMap(Marks::stopped).equals(node);
    return new Badges(
        revealed.equals(Optional.of(item)),
        Optional.empty(),
        node.flatMap(each -> watched.moment().map(moment -> moment.shown(each.index())))
            .orElse(Status.IDLE),
        mark == Mark.BREAK,
        mark.result() == Status.SKIPPED ? Status.IDLE : mark.result(),
        waits ? "waits" : "");
  }

  private void paint(GC gc) {
    gc.setBackground(look.color(Tone.PANEL));
    gc.fillRectangle(getClientArea());
    if (watched.history().isEmpty()) {
      gc.setFont(look.font());
      gc.setForeground(look.color(Tone.MUTED));
      gc.drawText(
          "Attach to a BehaviorTree.CPP 4 program that has a\nGroot2Publisher, or open its .btlog file.",
          16,
          16,
          true);
      return;
    }
    GcSurface.paint(
        gc,
        look,
        new Point(camera.toCanvasX(0), camera.toCanvasY(0)),
        camera.zoom(),
        surface ->
            new Painter(diagram(), surface, look.isDark(), this::badges)
                .paint(camera.view(), camera.zoom()));
    minimap.paint(gc, diagram(), camera);
  }

  private void press(Event event) {
    setFocus();
    held = Optional.of(new Point(event.x, event.y));
    steering = minimap.holds(diagram(), camera, event.x, event.y);
    Optional<Item> handle =
        diagram()
            .handleAt(camera.toDiagramX(event.x), camera.toDiagramY(event.y))
            .filter(item -> item.isFolded() || revealed.equals(Optional.of(item)));
    if (steering) {
      drag(event);
    } else if (handle.isPresent()) {
      fold(handle.get());
    } else {
      itemAt(event).ifPresent(item -> watched.editor().select(List.of(item)));
    }
  }

  private void drag(Event event) {
    if (held.isPresent() && steering) {
      minimap.steer(diagram(), camera, event.x, event.y);
    } else if (held.isPresent()) {
      camera.pan(event.x - held.get().x, event.y - held.get().y);
      held = Optional.of(new Point(event.x, event.y));
    }
  }

  private void key(Event event) {
    switch (event.keyCode) {
      case ' ' -> watched.editor().current().ifPresent(this::fold);
      case ',' -> watched.goTo(watched.shown() - 1);
      case '.' -> watched.goTo(watched.shown() + 1);
      default -> Arrows.walk(watched.editor(), KeyStrokes.of(event));
    }
  }

  private void fold(Item item) {
    watched.editor().select(List.of(item));
    watched.editor().fold(item, !item.isFolded());
  }

  private Optional<Item> itemAt(Event event) {
    return diagram().at(camera.toDiagramX(event.x), camera.toDiagramY(event.y));
  }

  /** Names the nodes in view, each with its middle on the canvas and its status. */
  private String words() {
    return inView()
        .limit(MOST_DESCRIBED)
        .map(
            item ->
                item
                    + " at "
                    + camera.toCanvasX(item.box().centreX())
                    + ","
                    + camera.toCanvasY(item.box().centreY())
                    + " "
                    + Words.lower(badges(item).status()))
        .collect(Collectors.joining("; "));
  }
}
