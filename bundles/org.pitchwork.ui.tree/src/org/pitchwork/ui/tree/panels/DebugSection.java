package org.pitchwork.ui.tree.panels;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pitchwork.runtime.behaviour.TreeDebugger.Mark;
import org.pitchwork.runtime.behaviour.TreeDebugger.Trigger;
import org.pitchwork.tree.Status;
import org.pitchwork.ui.kit.Dropdown;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.tree.model.debug.Debugger;
import org.pitchwork.ui.tree.model.debug.Live;
import org.pitchwork.ui.tree.model.debug.Past;
import org.pitchwork.ui.tree.model.files.NodeRef;
import org.pitchwork.ui.tree.model.files.Spot;
import org.pitchwork.ui.tree.studio.Studio;

/** What the selected node is doing and why, with its breakpoint and forced result. */
final class DebugSection {
  private static final String OFF = "Off";

  private final Studio studio;
  private final Past past;
  private final Label story;
  private final Composite controls;
  private final Dropdown breakpoint;
  private final Dropdown forced;
  private Optional<Spot> spot = Optional.empty();
  private List<Object> toldFor = List.of();

  /** Adds itself to a grid of one column. */
  DebugSection(Composite page, Studio studio) {
    this.studio = studio;
    Debugger debugger = studio.debugger;
    past = new Past(studio.desk.session(), debugger);
    story = Ui.name(Ui.paragraph(page, "", ""), "Status of the node");
    ((GridLayout) page.getLayout()).verticalSpacing = 4;
    controls = Ui.wide(Ui.grid(page, 4));
    Ui.label(controls, "Break at", "");
    breakpoint =
        choice(
            "Break at",
            List.of(Trigger.NEVER, Trigger.START, Trigger.SUCCESS, Trigger.FAILURE),
            debugger::breakAt);
    Ui.label(controls, "Force", "");
    forced =
        choice(
            "Force",
            List.of(Status.IDLE, Status.SUCCESS, Status.FAILURE, Status.SKIPPED),
            debugger::force);
    studio.desk.onTick(page, this::refresh);
  }

  void show(Optional<Spot> selected) {
    spot = selected;
    Ui.show(controls, spot.isPresent() && studio.desk.hasTeam());
    refresh();
  }

  private <E extends Enum<E>> Dropdown choice(
      String name, List<E> values, BiConsumer<NodeRef, E> set) {
    List<String> words = values.stream().map(DebugSection::words).toList();
    var dropdown =
        new Dropdown(
            controls,
            name,
            () -> Dropdown.Option.of(words),
            chosen ->
                spot.ifPresent(at -> set.accept(at.node(), values.get(words.indexOf(chosen)))));
    Ui.wide(dropdown.button());
    return dropdown;
  }

  private void refresh() {
    Mark mark = spot.map(at -> studio.debugger.mark(at.node())).orElse(Mark.NONE);
    breakpoint.show(words(mark.trigger()));
    forced.show(words(mark.forced()));
    List<Object> now =
        List.of(
            spot,
            studio.debugger.robot(),
            System.identityHashCode(studio.desk.session().shownReport().orElse(null)));
    if (!now.equals(toldFor)) {
      toldFor = now;
      Ui.say(story, spot.map(this::story).orElse(""));
    }
  }

  private String story(Spot at) {
    Live live = studio.debugger.live();
    var lines = new StringJoiner("\n");
    Status status = live.status(at);
    if (status != Status.IDLE) {
      String robots = live.robots(at);
      lines.add(
          "Now: "
              + Words.lower(status)
              + (robots.isEmpty() ? "" : " for robot " + robots.replace(" ", ", ")));
    }
    live.whyStillRunning(at).ifPresent(lines::add);
    past.lastSetback(at).ifPresent(lines::add);
    return lines.toString();
  }

  private static String words(Enum<?> value) {
    return value == Trigger.NEVER || value == Status.IDLE ? OFF : Words.of(value);
  }
}
