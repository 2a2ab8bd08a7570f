package org.pitchwork.ui.monitor;

import java.util.List;
import java.util.Optional;
import org.pitchwork.monitor.Attachment;
import org.pitchwork.monitor.History;
import org.pitchwork.monitor.Mark;
import org.pitchwork.monitor.Marks;
import org.pitchwork.monitor.Moment;
import org.pitchwork.monitor.Observer;
import org.pitchwork.monitor.RemoteNode;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.ui.tree.model.diagram.Item;
import org.pitchwork.ui.tree.model.diagram.Ruler;
import org.pitchwork.ui.tree.model.edit.Editor;
import org.pitchwork.ui.tree.model.files.Spot;

/** The program or log that the view shows, and the place in its history. For the UI thread. */
final class Watched {
  private static final long NOW = Long.MAX_VALUE;

  /** The elements before the first node: the root and the BehaviorTree. */
  private static final int HEAD = 2;

  private static final int MOST_UNFOLDED = 2000;

  private final Ruler ruler;
  private final List<NodeLibrary> standard = List.of(new StandardNodes());
  private final Thread onExit = new Thread(this::release, "pitchwork-detach");
  private volatile Optional<Attachment> attachment = Optional.empty();
  private Optional<History> history = Optional.empty();
  private Editor editor;
  private Optional<Moment> moment = Optional.empty();
  private long position = NOW;
  private long shown;
  private boolean previous;
  private String news = "";

  Watched(Ruler ruler) {
    this.ruler = ruler;
    editor = new Editor(() -> standard, ruler);
  }

  /** Holds the diagram, with its folds and selection; nothing is ever edited. */
  Editor editor() {
    return editor;
  }

  Optional<Attachment> attachment() {
    return attachment;
  }

  Optional<History> history() {
    return history;
  }

  /** Returns the marks, while the run that is shown is the program's present one. */
  Optional<Marks> marks() {
    return attachment.filter(unused -> !previous).map(Attachment::marks);
  }

  Optional<Moment> moment() {
    return moment;
  }

  /** Returns the number of transitions up to the moment that is shown. */
  long shown() {
    return shown;
  }

  boolean isFollowing() {
    return position == NOW && !previous;
  }

  boolean showsPrevious() {
    return previous;
  }

  String news() {
    return attachment.map(Attachment::describe).orElse(news);
  }

  void say(String words) {
    news = words;
  }

  void attach(String address) {
    Attachment fresh = Attachment.to(address, Attachment.Role.DEBUGGER, Observer.NONE);
    detach();
    attachment = Optional.of(fresh);
    // Ctrl-C must not leave the program waiting at a breakpoint.
    Runtime.getRuntime().addShutdownHook(onExit);
    show(Optional.empty());
  }

  /** What was seen stays, to be rewound. */
  void detach() {
    if (attachment.isPresent()) {
      release();
      news = "Detached from " + attachment.get().name() + ".";
      attachment = Optional.empty();
      previous = false;
      try {
        Runtime.getRuntime().removeShutdownHook(onExit);
      } catch (IllegalStateException e) {
        // The process is ending already.
      }
    }
  }

  void showLog(History log) {
    detach();
    show(Optional.of(log));
  }

  void showPrevious(boolean wanted) {
    previous = wanted;
    position = NOW;
  }

  void goTo(long wanted) {
    position = history.map(run -> Math.max(run.first(), Math.min(run.end(), wanted))).orElse(NOW);
  }

  Optional<RemoteNode> nodeOf(Item item) {
    int index = item.element().index() - HEAD;
    return history.filter(unused -> index >= 0).map(run -> run.tree().nodes().get(index));
  }

  Optional<RemoteNode> selected() {
    return editor.current().flatMap(this::nodeOf);
  }

  void select(RemoteNode node) {
    editor
        .file()
        .ifPresent(
            file ->
                editor.reveal(
                    new Spot(
                        List.of(), file.ref(file.document().elements().get(HEAD + node.index())))));
  }

  /** Sets a mark on the selected node, or takes it off. */
  void toggle(Mark mark) {
    marks()
        .ifPresent(
            marks ->
                selected()
                    .ifPresent(node -> marks.set(node, marks.of(node) == mark ? Mark.NONE : mark)));
  }

  void resume(Mark instead) {
    marks().ifPresent(marks -> marks.resume(instead));
    position = NOW;
  }

  /** Takes up what has happened since the last frame. */
  void refresh() {
    Optional<History> run =
        attachment.flatMap(previous ? Attachment::previous : Attachment::history);
    if (run.isPresent() && !run.equals(history)) {
      show(run);
    }
    long wanted =
        history.map(each -> Math.max(each.first(), Math.min(each.end(), position))).orElse(0L);
    if (wanted != shown || moment.isEmpty()) {
      shown = wanted;
      moment = history.map(each -> each.at(wanted));
    }
  }

  /** A restart with the same tree keeps the folds, the selection and so the camera. */
  private void show(Optional<History> run) {
    Optional<String> xml = run.map(each -> each.tree().xml());
    if (!xml.equals(history.map(each -> each.tree().xml()))) {
      editor = new Editor(() -> standard, ruler);
      xml.ifPresent(text -> editor.open(new TreeSource.InMemory("monitor", text)));
      if (run.filter(each -> each.tree().nodes().size() <= MOST_UNFOLDED).isPresent()) {
        editor.diagram().root().ifPresent(editor::unfoldAll);
      }
    }
    history = run;
    position = NOW;
    moment = Optional.empty();
  }

  private void release() {
    attachment.ifPresent(Attachment::close);
  }
}
