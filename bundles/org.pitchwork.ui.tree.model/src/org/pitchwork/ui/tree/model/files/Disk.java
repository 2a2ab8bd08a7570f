package org.pitchwork.ui.tree.model.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.tree.xml.document.AtomicSave;
import org.pitchwork.tree.xml.document.XmlText;

/** Writes the open files, and notices what other programs do to them. */
public final class Disk {
  private static final String NEW_FILE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <root BTCPP_format="4" main_tree_to_execute="%1$s">
        <BehaviorTree ID="%1$s"/>
      </root>
      """;

  private final Workspace workspace;
  private final Projects projects;
  private final Supplier<Path> folder;
  private final Map<OpenFile, List<Long>> stamps = new HashMap<>();

  /** New files, and the user's copies of shipped ones, go to {@code folder}. */
  public Disk(Workspace workspace, Projects projects, Supplier<Path> folder) {
    this.workspace = workspace;
    this.projects = projects;
    this.folder = folder;
  }

  public Path folder() {
    return folder.get();
  }

  /** Makes a file with one empty tree. The name may have folders, and need not end in ".xml". */
  public OpenFile create(String name) {
    String stem = name.strip().replaceFirst("(?i)\\.xml$", "");
    Path path;
    try {
      path = folder().resolve(stem + ".xml").normalize();
    } catch (InvalidPathException e) {
      throw new InputException("'" + name + "' cannot name a file: " + e.getReason());
    }
    String id = String.valueOf(path.getFileName()).replaceFirst("\\.xml$", "");
    if (id.isEmpty() || Files.exists(path)) {
      throw new InputException(id.isEmpty() ? "give the file a name" : path + " exists already");
    }
    String title = id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1);
    write(path, TextFile.of(path.toString(), NEW_FILE.formatted(XmlText.escape(title))));
    return workspace.open(new TreeSource.OnDisk(path));
  }

  /**
   * Saves every changed file, whatever faults it has, and returns those files.
   *
   * @throws InputException if one cannot be written, or would overwrite another program's change
   */
  public List<OpenFile> save() {
    stamps.clear();
    notice();
    for (OpenFile file : workspace.files()) {
      if (file.isInConflict()) {
        throw new InputException(
            file.source().name(),
            0,
            "was changed by another program; choose which version to keep");
      }
    }
    OwnCopy.ofChanged(workspace, projects, folder());
    List<OpenFile> changed = workspace.files().stream().filter(OpenFile::isChanged).toList();
    workspace.endRun();
    try {
      for (OpenFile file : changed) {
        write(file.path().orElseThrow(), file.revision().text());
        file.noteStored(file.revision());
      }
    } finally {
      workspace.reindex();
    }
    return changed;
  }

  /**
   * Takes up changes by other programs, as steps that can be undone, and returns the files that it
   * did that for. A file with unsaved changes keeps them, and is then in conflict.
   */
  public List<OpenFile> notice() {
    var reloaded = new ArrayList<OpenFile>();
    stamps.keySet().retainAll(workspace.files());
    for (OpenFile file : workspace.files()) {
      file.path()
          .map(Path::toFile)
          .filter(there -> !stamp(there).equals(stamps.put(file, stamp(there))))
          .filter(there -> takeUp(file, there))
          .ifPresent(there -> reloaded.add(file));
    }
    return reloaded;
  }

  /** Ends a conflict in favour of the editor's text, which the next save writes. */
  public void keep(OpenFile file) {
    file.setInConflict(false);
    workspace.touch();
  }

  /** Goes back to what is on disk, as a step that can be undone. */
  public void revert(OpenFile file) {
    Revision stored = file.with(file.source().read());
    workspace.change("discard the changes", () -> Map.of(file, stored));
    file.noteStored(file.revision());
    workspace.touch();
  }

  private boolean takeUp(OpenFile file, File there) {
    if (!there.exists()) {
      file.noteMissing();
      workspace.touch();
      return false;
    }
    boolean hadChanges = file.isChanged() && !file.text().equals(file.saved().get(0).text().text());
    TextFile text;
    try {
      text = file.source().read();
    } catch (InputException e) {
      // It holds something that we cannot show, and so must not overwrite unasked.
      file.noteMissing();
      file.setInConflict(true);
      workspace.touch();
      return false;
    }
    if (file.stored().filter(known -> known.text().equals(text.text())).isPresent()) {
      return false;
    }
    Revision theirs = file.with(text);
    if (!hadChanges) {
      workspace.change("the change by another program", () -> Map.of(file, theirs));
    }
    file.noteStored(theirs);
    file.setInConflict(hadChanges);
    workspace.touch();
    return !hadChanges;
  }

  private static List<Long> stamp(File file) {
    return List.of(file.lastModified(), file.length());
  }

  private static void write(Path path, TextFile text) {
    try {
      Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
    } catch (IOException e) {
      throw InputException.forFile(path, e);
    }
    AtomicSave.save(path, text);
  }
}
