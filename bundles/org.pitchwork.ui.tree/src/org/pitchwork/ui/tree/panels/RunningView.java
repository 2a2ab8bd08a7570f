package org.pitchwork.ui.tree.panels;

import java.util.List;
import java.util.StringJoiner;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.runtime.behaviour.TreeDebugger.Mark;
import org.pitchwork.runtime.behaviour.TreeDebugger.Trigger;
import org.pitchwork.tree.Status;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.DeskView;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.tree.model.debug.Debugger;
import org.pitchwork.ui.tree.model.debug.Live;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.studio.Rows;
import org.pitchwork.ui.tree.studio.Studio;
import org.pitchwork.ui.view.Place;
import org.pitchwork.ui.view.Place.Perspective;
import org.pitchwork.ui.view.Place.Region;
import org.pitchwork.ui.view.ViewFactory;

/** The leaves that run at the time cursor, and the debugger's marks. A click shows the node. */
@Component(service = ViewFactory.class)
public final class RunningView extends DeskView {
  private static final int MOST_ROWS = 200;

  public RunningView() {
    super("tree-running", "Running", "play", new Place(Perspective.TREES, Region.BELOW, 20));
  }

  @Override
  protected void fill(Composite parent, Desk desk) {
    Studio studio = Studio.of(parent, desk);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(parent);
    Rows<Live.Leaf> leaves =
        new Rows<Live.Leaf>(
                parent,
                "Running leaves",
                leaf ->
                    List.of(
                        leaf.name(),
                        leaf.robot() < 0 ? "" : String.valueOf(leaf.robot()),
                        leaf.path()),
                140,
                56,
                200)
            .headed("Leaf", "Robot", "In")
            .onChoose(leaf -> leaf.spot().ifPresent(studio.editor::reveal));
    Ui.fill(leaves.table());
    Debugger debugger = studio.debugger;
    Rows<NodeRef> marks =
        new Rows<NodeRef>(
                parent,
                "Marks",
                node -> List.of(node.label(), words(debugger.mark(node))),
                110,
                110)
            .headed("Marked", "")
            .onChoose(node -> studio.goTo(node, 0));
    GridDataFactory.fillDefaults().hint(240, 10).applyTo(marks.table());
    desk.onTick(
        parent,
        () -> {
          leaves.show(debugger.live().runningLeaves().stream().limit(MOST_ROWS).toList());
          marks.show(debugger.marked().stream().limit(MOST_ROWS).toList());
          Ui.show(marks.table(), !debugger.marked().isEmpty());
        });
  }

  private static String words(Mark mark) {
    var words = new StringJoiner(", ");
    if (mark.trigger() != Trigger.NEVER) {
      words.add("break at " + Words.lower(mark.trigger()));
    }
    if (mark.forced() != Status.IDLE) {
      words.add("forced " + Words.lower(mark.forced()));
    }
    return words.toString();
  }
}
