package org.pitchwork.ui.tree.model.files;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.ui.session.StoredValues;

/** Keeps unsaved work in a folder of drafts, so that it outlasts a crash or a quit. */
public final class Recovery {

  private static final String SUFFIX = ".draft";

  private final Workspace workspace;
  private final Path folder;

  /** Only these are ever deleted, since another window may have drafts here too. */
  private final Map<Path, Revision> kept = new HashMap<>();

  public Recovery(Workspace workspace, Path folder) {
    this.workspace = workspace;
    this.folder = folder;
  }

  /**
   * Returns a job that brings the drafts up to date with the files as they are now. Jobs may run on
   * another thread, in their order, and throw an {@link InputException} if they cannot write.
   */
  public Runnable job() {
    var work = new ArrayList<Runnable>();
    var stale = new HashMap<>(kept);
    for (OpenFile file : workspace.files()) {
      if (file.isChanged()) {
        Path draft = folder.resolve(digest(file.source().identity()) + SUFFIX);
        Revision revision = file.revision();
        stale.remove(draft);
        if (!revision.equals(kept.put(draft, revision))) {
          String source = file.address();
          Optional<TextFile> base = file.isInConflict() ? Optional.empty() : file.stored();
          work.add(() -> write(draft, source, base, revision));
        }
      }
    }
    kept.keySet().removeAll(stale.keySet());
    stale.keySet().forEach(draft -> work.add(() -> delete(draft)));
    return () -> work.forEach(Runnable::run);
  }

  /**
   * Opens the files that have drafts, each with its draft as a step that can be undone, and returns
   * them. A draft that cannot be used is reported and left where it is.
   */
  public List<OpenFile> restore(Projects projects, Consumer<InputException> faults) {
    var restored = new ArrayList<OpenFile>();
    for (Path draft : drafts()) {
      try {
        restored.add(restore(draft, projects));
      } catch (InputException e) {
        faults.accept(e.at(draft.toString(), 0));
      }
    }
    return restored.stream().filter(OpenFile::isChanged).toList();
  }

  private OpenFile restore(Path draft, Projects projects) {
    Map<String, String> values = StoredValues.read(draft);
    String name = values.get("source");
    String text = values.get("text");
    if (name == null || text == null) {
      throw new InputException("is damaged");
    }
    TreeSource source = projects.loader().locate(name, folder);
    boolean gone = source instanceof TreeSource.OnDisk onDisk && !Files.exists(onDisk.path());
    OpenFile file =
        gone ? workspace.add(new OpenFile(source, Optional.empty())) : workspace.open(source);
    // Undoing shows what was in focus before the step.
    workspace.setFocus(Optional.of(new Focus(NodeRef.none(file), List.of(), List.of())));
    workspace.change("recover unsaved work", () -> Map.of(file, file.with(text)));
    file.setInConflict(!gone && !digest(file.stored()).equals(values.get("base")));
    kept.put(draft, file.revision());
    return file;
  }

  private List<Path> drafts() {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(SUFFIX)).sorted().toList();
    } catch (IOException e) {
      // The folder is made with the first draft.
      return List.of();
    }
  }

  private static void write(Path draft, String source, Optional<TextFile> base, Revision revision) {
    StoredValues.write(
        draft,
        "Unsaved work of the Pitchwork tree editor",
        Map.of("source", source, "base", digest(base), "text", revision.text().text()));
  }

  private static void delete(Path draft) {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException e) {
      throw InputException.forFile(draft, e);
    }
  }

  private static String digest(Optional<TextFile> file) {
    return file.map(known -> digest(known.text())).orElse("");
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
  }
}
