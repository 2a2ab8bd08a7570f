package org.pitchwork.ui.monitor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.pitchwork.monitor.Attachment;
import org.pitchwork.monitor.History;
import org.pitchwork.monitor.RemoteNode;
import org.pitchwork.monitor.Transition;
import org.pitchwork.ui.kit.Desk;
import org.pitchwork.ui.kit.Ui;
import org.pitchwork.ui.session.Words;
import org.pitchwork.ui.tree.studio.Rows;

/** The selected node's blackboard and the latest transitions, at the moment that is shown. */
final class Details {
  private static final int MOST_TRANSITIONS = 30;
  private static final int MOST_ENTRIES = 500;

  private final Desk desk;
  private final Watched watched;
  private final Label heading;
  private final Rows<Map.Entry<String, String>> entries;
  private final Rows<Transition> transitions;

  Details(Composite parent, Desk desk, Watched watched) {
    this.desk = desk;
    this.watched = watched;
    Composite column = Ui.grid(parent, 1);
    heading =
        Ui.name(Ui.wide(Ui.label(Ui.toolbar(column, 1), "", "muted")), "Blackboard of the program");
    entries =
        new Rows<Map.Entry<String, String>>(
                column,
                "Entries of the program",
                entry -> List.of(entry.getKey(), entry.getValue()),
                90,
                100)
            .headed("Key", "Value");
    transitions =
        new Rows<Transition>(
                column,
                "Transitions",
                each ->
                    List.of(
                        Words.fixed(each.micros() / 1e6, 3),
                        Words.lower(each.status()),
                        each.node().name()),
                75,
                75,
                80)
            .headed("Seconds", "Status", "Node")
            .onChoose(each -> watched.select(each.node()));
    Ui.fill(entries.table());
    Ui.fill(transitions.table());
  }

  void follow() {
    desk.onTick(heading, this::refresh);
  }

  private void refresh() {
    Optional<History> history = watched.history();
    String board =
        watched
            .selected()
            .map(RemoteNode::board)
            .or(() -> history.map(run -> run.tree().boards().get(0)))
            .orElse("");
    watched.attachment().ifPresent(attachment -> attachment.watchBoard(board));
    Optional<Map<String, String>> read = history.flatMap(run -> run.board(board, watched.shown()));
    // The library sends the outermost blackboard, which {@key} means, under this name.
    Map<String, String> outer =
        history
            .filter(unused -> !board.equals("ROOT"))
            .flatMap(run -> run.board("ROOT", watched.shown()))
            .filter(root -> !read.equals(Optional.of(root)))
            .orElse(Map.of());
    entries.show(
        Stream.concat(
                read.orElse(Map.of()).entrySet().stream(),
                outer.entrySet().stream()
                    .map(entry -> Map.entry("@" + entry.getKey(), entry.getValue())))
            .limit(MOST_ENTRIES)
            .toList());
    transitions.show(
        history.map(run -> run.before(watched.shown(), MOST_TRANSITIONS)).orElse(List.of()));
    String trouble = watched.attachment().map(Attachment::boardTrouble).orElse("");
    Ui.setText(
        heading,
        !trouble.isEmpty()
            ? trouble
            : read.isPresent()
                ? "Blackboard of " + board
                : history.isPresent() ? "No blackboard was read here." : "");
  }
}
