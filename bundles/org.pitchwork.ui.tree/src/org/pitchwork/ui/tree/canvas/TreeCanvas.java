package org.pitchwork.ui.tree.canvas;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.pitchwork.runtime.behaviour.TreeDebugger.Mark;
import org.pitchwork.runtime.behaviour.TreeDebugger.Trigger;
import org.pitchwork.tree.Status;
import org.pitchwork.ui.kit.Look;
import org.pitchwork.ui.kit.Tone;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.tree.model.debug.Live;
import org.pitchwork.ui.tree.model.diagram.Badges;
import org.pitchwork.ui.tree.model.diagram.Box;
import org.pitchwork.ui.tree.model.diagram.Camera;
import org.pitchwork.ui.tree.model.diagram.Diagram;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.diagram.Painter;
import org.pitchwork.ui.tree.model.files.Findings;
import org.pitchwork.ui.tree.model.files.Focus;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.Spot;
import org.pitchwork.ui.tree.studio.Studio;

/** The tree in focus, with its selection, faults and statuses. */
public final class TreeCanvas extends Canvas {
  private static final int MOST_DESCRIBED = 80;

  final Minimap minimap = new Minimap(this);

  private final Studio studio;
  private final Gestures gestures;
  private final Map<NodeRef, Camera> cameras = new HashMap<>();
  private Camera camera = new Camera();
  private Diagram diagram = Diagram.EMPTY;
  private Optional<Focus> focus = Optional.empty();

  /** Makes the canvas; {@code menu} opens the context menu at a point. */
  public TreeCanvas(Composite parent, Studio studio, Consumer<Point> menu) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.studio = studio;
    gestures = new Gestures(this, studio, menu);
    Ui.name(this, "Tree");
    Ui.describe(this, this::words);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
    studio.follow(
        this,
        () ->
            List.of(
                studio.editor.diagram(),
                studio.editor.focus(),
                studio.findings(),
                studio.debugger.robot(),
                studio.debugger.marked().stream().map(studio.debugger::mark).toList(),
                studio.desk.session().shownReport().map(report -> report.tree().active())),
        this::redraw);
  }

  /** Changes the view, and paints it again. */
  public void look(BiConsumer<Camera, Diagram> change) {
    change.accept(camera(), diagram);
    redraw();
  }

  public void zoom(double factor) {
    look((view, shown) -> view.zoomAt(factor, getSize().x / 2.0, getSize().y / 2.0));
  }

  /** Returns the middle of the current item, for a menu that the keyboard opens. */
  public Point currentPoint() {
    Camera view = camera();
    return studio
        .editor
        .current()
        .map(Item::box)
        .map(box -> new Point(view.toCanvasX(box.centreX()), view.toCanvasY(box.centreY())))
        .orElse(new Point(0, 0));
  }

  /** Returns the camera, after taking up any new layout, tree or selection. */
  Camera camera() {
    Diagram now = studio.editor.diagram();
    Optional<Focus> focused = studio.editor.focus();
    boolean sameTree = focused.map(Focus::tree).equals(focus.map(Focus::tree));
    boolean sameLayout = sameTree && now.isSideways() == diagram.isSideways();
    if (sameTree && !sameLayout) {
      cameras.clear();
    }
    camera =
        focused
            .map(shown -> cameras.computeIfAbsent(shown.tree(), tree -> new Camera()))
            .orElse(camera);
    if (sameLayout && !now.equals(diagram)) {
      keepInPlace(now);
    }
    camera.frame(now, getSize().x, getSize().y);
    if ((!now.equals(diagram) || !focused.equals(focus)) && getSize().x > 0) {
      studio.editor.selection().stream()
          .reduce((first, second) -> second)
          .ifPresent(item -> camera.reveal(item.box()));
    }
    diagram = now;
    focus = focused;
    return camera;
  }

  /** Keeps the current item, or its nearest ancestor that was there before, where it was. */
  private void keepInPlace(Diagram now) {
    for (Optional<Item> at = studio.editor.current(); at.isPresent(); at = at.get().parent()) {
      Optional<Item> old = diagram.find(at.get().spot());
      if (old.isPresent() && old.get().box().meets(camera.view())) {
        camera.follow(old.get().box(), at.get().box());
        return;
      }
    }
    Box view = camera.view();
    diagram
        .nearest(view.centreX(), view.centreY())
        .ifPresent(
            old -> now.find(old.spot()).ifPresent(same -> camera.follow(old.box(), same.box())));
  }

  private Function<Item, Badges> badges() {
    Set<Spot> selected = Set.copyOf(focus.map(Focus::selection).orElse(List.of()));
    Live live = studio.debugger.live();
    Findings findings = studio.findings();
    return item -> {
      Status status = live.status(item.spot());
      Mark mark = studio.debugger.mark(item.node());
      return new Badges(
          selected.contains(item.spot()),
          findings
              .worst(item.node(), item.isFolded())
              .or(
                  () ->
                      studio
                          .editor
                          .project()
                          .called(item.element())
                          .filter(tree -> item.isFolded())
                          .flatMap(tree -> findings.worst(tree, true))),
          status,
          mark.trigger() != Trigger.NEVER,
          mark.forced(),
          status == Status.RUNNING && item.children().isEmpty() ? live.robots(item.spot()) : "");
    };
  }

  private void paint(GC gc) {
    Look look = studio.desk.look();
    Camera view = camera();
    gc.setBackground(look.color(Tone.PANEL));
    gc.fillRectangle(getClientArea());
    if (diagram.items().size() < 2) {
      String hint =
          diagram.items().isEmpty()
              ? "No tree here. Ctrl+N makes a file, and Ctrl+Shift+N a tree."
              : "Drag a node from the palette, or type its name.";
      gc.setFont(look.font());
      gc.setForeground(look.color(Tone.MUTED));
      gc.drawString(hint, (getSize().x - gc.stringExtent(hint).x) / 2, getSize().y / 2 + 50, true);
    }
    GcSurface.paint(
        gc,
        look,
        new Point(view.toCanvasX(0), view.toCanvasY(0)),
        view.zoom(),
        surface ->
            new Painter(diagram, surface, look.isDark(), badges()).paint(view.view(), view.zoom()));
    gestures.paint(gc, view);
    minimap.paint(gc, diagram, view);
  }

  /** Names the nodes in view, each with its middle on the canvas and its state. */
  private String words() {
    Camera view = camera();
    Function<Item, Badges> badges = badges();
    var words = new StringJoiner("; ").add(diagram.items().size() + " shown");
    diagram.items().stream()
        .filter(item -> item.box().meets(view.view()))
        .limit(MOST_DESCRIBED)
        .forEach(
            item -> {
              Badges state = badges.apply(item);
              words.add(
                  item
                      + " at "
                      + view.toCanvasX(item.box().centreX())
                      + ","
                      + view.toCanvasY(item.box().centreY())
                      + (state.status() == Status.IDLE ? "" : " " + Words.lower(state.status()))
                      + state.fault().map(isError -> isError ? " error" : " warning").orElse("")
                      + (state.breakpoint() ? " breakpoint" : "")
                      + (item.isOff() ? " disabled" : "")
                      + (state.selected() ? " selected" : ""));
            });
    return words.toString();
  }
}
