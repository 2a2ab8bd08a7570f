package org.pitchwork.ui.tree.model.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.xml.TreeSource.InLibrary;
import org.pitchwork.tree.xml.document.XmlEdit;
import org.pitchwork.tree.xml.document.XmlElement;

/** Turns a library's files into the user's own, in a new folder. Saving then writes them. */
public final class OwnCopy {
  private OwnCopy() {}

  /** Returns the path by which one file names another. */
  public static String relative(Path from, Path to) {
    Path folder = from.toAbsolutePath().resolveSibling("").normalize();
    Path target = to.toAbsolutePath().normalize();
    boolean sameDrive = String.valueOf(folder.getRoot()).equals(String.valueOf(target.getRoot()));
    return (sameDrive ? folder.relativize(target) : target).toString().replace('\\', '/');
  }

  /**
   * Copies each library of which a file has changed. All go together, as they include each other.
   */
  static void ofChanged(Workspace workspace, Projects projects, Path parent) {
    for (OpenFile file : workspace.files()) {
      if (file.isChanged() && file.source() instanceof InLibrary shipped) {
        move(shipped.library(), workspace, projects, parent);
      }
    }
  }

  private static void move(
      NodeLibrary library, Workspace workspace, Projects projects, Path parent) {
    List<OpenFile> wereOpen =
        projects.all().stream().flatMap(project -> project.files().stream()).toList();
    library
        .treeFiles()
        .forEach(path -> projects.rootedAt(workspace.open(new InLibrary(library, path))));
    Path folder = parent.resolve(library.id());
    for (int number = 2; Files.exists(folder); number++) {
      folder = parent.resolve(library.id() + "-" + number);
    }
    var copies = new HashMap<String, Path>();
    for (OpenFile file : workspace.files()) {
      if (file.source() instanceof InLibrary shipped
          && shipped.library().id().equals(library.id())) {
        copies.put(shipped.name(), folder.resolve(shipped.path()));
        file.moveTo(folder.resolve(shipped.path()));
      }
    }
    workspace.reindex();
    var redirected = new LinkedHashMap<OpenFile, Revision>();
    for (OpenFile file : wereOpen) {
      file.path()
          .filter(path -> !file.isRuleBase() && file.revision().fault().isEmpty())
          .ifPresent(path -> redirected.put(file, redirect(file, path, copies)));
    }
    workspace.change("use your own copy", () -> redirected);
  }

  private static Revision redirect(OpenFile file, Path path, Map<String, Path> copies) {
    XmlEdit edit = file.document().edit();
    for (XmlElement element : file.document().elements()) {
      String attribute = element.tag().equals("include") ? "path" : "rules";
      element
          .value(attribute)
          .map(copies::get)
          .ifPresent(copy -> edit.set(element, attribute, relative(path, copy)));
    }
    return file.with(edit.apply());
  }
}
