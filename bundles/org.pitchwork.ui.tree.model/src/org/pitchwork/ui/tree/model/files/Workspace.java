package org.pitchwork.ui.tree.model.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.ui.tree.model.files.History.State;
import org.pitchwork.ui.tree.model.files.History.Step;

/** The open files, what is shown of them, and the one history of their changes. */
public final class Workspace {
  private final Map<String, OpenFile> byIdentity = new LinkedHashMap<>();
  private final History history = new History();
  private Optional<Focus> focus = Optional.empty();
  private int version;

  /** Finds what a source's name in a report means, among things that are listed by identity. */
  public static <T> Optional<T> lookUp(Map<String, T> byIdentity, String name) {
    try {
      return Optional.ofNullable(byIdentity.get(name))
          .or(
              () ->
                  Optional.ofNullable(
                      byIdentity.get(new TreeSource.OnDisk(Path.of(name)).identity())));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Returns a number that changes with any file's text or state, and with the list of files. */
  public int version() {
    return version;
  }

  /** Returns the files in the order in which they were opened. */
  public List<OpenFile> files() {
    return List.copyOf(byIdentity.values());
  }

  /** Returns the files by identity; a copy of a shipped file also by that file's name. */
  public Map<String, OpenFile> byName() {
    var names = new LinkedHashMap<>(byIdentity);
    byIdentity
        .values()
        .forEach(file -> file.shippedAs().ifPresent(old -> names.putIfAbsent(old, file)));
    return names;
  }

  /**
   * Returns a file, reading it unless it is open. Bad XML opens too, to be mended.
   *
   * @throws InputException if it cannot be read as text
   */
  public OpenFile open(TreeSource source) {
    OpenFile known = byIdentity.get(source.identity());
    return known == null ? add(new OpenFile(source, Optional.of(source.read()))) : known;
  }

  /** Forgets files and their history. */
  public void close(Collection<OpenFile> files) {
    byIdentity.values().removeAll(files);
    history.forget(files);
    touch();
  }

  public Optional<Focus> focus() {
    return focus;
  }

  public void setFocus(Optional<Focus> shown) {
    focus = shown;
  }

  /** Makes a change as one step. If the supplier throws, nothing changes. */
  public void change(String label, Supplier<Map<OpenFile, Revision>> revisions) {
    change(label, "", revisions, () -> {});
  }

  /**
   * Makes a change, and lets {@code refocus} show it. Changes of the same {@code run}, such as the
   * keystrokes in one field, replace each other, and each starts from the text before the first.
   */
  public void change(
      String label, String run, Supplier<Map<OpenFile, Revision>> revisions, Runnable refocus) {
    Optional<Step> replaced = history.reopen(run);
    replaced.ifPresent(step -> restore(step.before().revisions()));
    Map<OpenFile, Revision> after;
    try {
      after = new LinkedHashMap<>(revisions.get());
    } catch (RuntimeException e) {
      replaced.ifPresent(step -> restore(step.after().revisions()));
      replaced.ifPresent(history::add);
      throw e;
    }
    after
        .entrySet()
        .removeIf(entry -> entry.getValue().text().equals(entry.getKey().revision().text()));
    if (!after.isEmpty()) {
      var old = new LinkedHashMap<OpenFile, Revision>();
      after.keySet().forEach(file -> old.put(file, file.revision()));
      var before = new State(old, focus);
      restore(after);
      refocus.run();
      history.add(new Step(label, run, before, new State(after, focus)));
    } else {
      history.endRun();
    }
  }

  /** Makes the next keystroke a step of its own. */
  public void endRun() {
    history.endRun();
  }

  /** Returns the label of the step that undoing, or else redoing, would take. */
  public Optional<String> nextStep(boolean back) {
    return history.next(back).map(Step::label);
  }

  /** Undoes or redoes a step, and shows where it was made. */
  public void step(boolean back) {
    history
        .move(back)
        .ifPresent(
            state -> {
              restore(state.revisions());
              focus =
                  state.focus().filter(old -> byIdentity.containsValue(old.file())).or(() -> focus);
            });
  }

  OpenFile add(OpenFile file) {
    byIdentity.put(file.source().identity(), file);
    touch();
    return file;
  }

  /** Lists the files anew, after some have moved or come into being. */
  void reindex() {
    List<OpenFile> files = files();
    byIdentity.clear();
    files.forEach(this::add);
  }

  void touch() {
    version++;
  }

  private void restore(Map<OpenFile, Revision> revisions) {
    revisions.forEach(OpenFile::setRevision);
    touch();
  }
}
