package org.pitchwork.ui.tree.model.files;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.xml.TreeSource;

/** Keeps unsaved work in a folder of drafts, so that it outlasts a crash or a quit. */
public final class Recovery {
  private static final String FORMAT = "1";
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
          String source =
              file.path()
                  .map(path -> path.toAbsolutePath().toString())
                  .orElse(file.source().name());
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
    Properties values = read(draft);
    TreeSource source = projects.loader().locate(values.getProperty("source"), folder);
    boolean gone = source instanceof TreeSource.OnDisk onDisk && !Files.exists(onDisk.path());
    OpenFile file =
        gone ? workspace.add(new OpenFile(source, Optional.empty())) : workspace.open(source);
    workspace.change(
        "recover unsaved work", () -> Map.of(file, file.with(values.getProperty("text"))));
    file.setInConflict(!gone && !digest(file.stored()).equals(values.getProperty("base")));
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

  private static Properties read(Path draft) {
    var values = new Properties();
    try {
      values.load(new StringReader(TextFile.read(draft).text()));
    } catch (IOException | IllegalArgumentException e) {
      values.clear();
    }
    if (!FORMAT.equals(values.getProperty("format"))
        || !values.keySet().containsAll(List.of("source", "text"))) {
      throw new InputException("this draft is damaged, or from a later release");
    }
    return values;
  }

  private static void write(Path draft, String source, Optional<TextFile> base, Revision revision) {
    var values = new Properties();
    values.putAll(
        Map.of(
            "format",
            FORMAT,
            "source",
            source,
            "base",
            digest(base),
            "text",
            revision.text().text()));
    var text = new StringWriter();
    try {
      values.store(text, "Unsaved work of the Pitchwork tree editor");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Disk.write(draft, TextFile.of(draft.toString(), text.toString()));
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
