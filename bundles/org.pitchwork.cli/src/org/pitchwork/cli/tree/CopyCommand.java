package org.pitchwork.cli.tree;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.pitchwork.cli.Outputs;
import org.pitchwork.core.input.Fault;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.xml.TreeSource.InLibrary;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(
    name = "copy",
    description =
        "Copy a library's tree files into a folder, to edit as your own. Overwrites nothing.",
    footer = {"%nExample:", "  pitchwork tree copy soccer my-team/trees"})
final class CopyCommand extends TreeSubcommand {
  @Parameters(
      index = "0",
      paramLabel = "LIBRARY",
      description = "A node library that brings trees.")
  private String id = "";

  @Parameters(index = "1", paramLabel = "FOLDER", description = "Made if it is missing.")
  private Path folder = Path.of("");

  @Override
  public Integer call() {
    Set<InLibrary> files = files(library(id));
    if (files.isEmpty()) {
      throw new InputException("the library '" + id + "' brings no tree files");
    }
    List<Fault> clashes =
        files.stream()
            .map(file -> folder.resolve(file.path()))
            .filter(Files::exists)
            .map(path -> new Fault(path.toString(), 0, "exists already, so nothing was copied"))
            .toList();
    if (!clashes.isEmpty()) {
      throw new InputException(clashes);
    }
    files.forEach(this::copy);
    return ExitCode.OK;
  }

  /** Returns the files that a library lists, and those of its own that they include. */
  private Set<InLibrary> files(NodeLibrary library) {
    var files = new LinkedHashSet<InLibrary>();
    for (String path : library.treeFiles()) {
      var listed = new InLibrary(library, path);
      files.add(listed);
      if (path.endsWith(".xml")) {
        tree()
            .loader()
            .open(listed)
            .files()
            .forEach(
                file -> {
                  if (file.source() instanceof InLibrary included
                      && included.library().equals(library)) {
                    files.add(included);
                  }
                });
      }
    }
    return files;
  }

  private void copy(InLibrary file) {
    Path target = folder.resolve(file.path());
    Outputs.makeFolder(target.resolveSibling(""));
    try {
      Files.write(target, file.read().toBytes(), StandardOpenOption.CREATE_NEW);
    } catch (IOException e) {
      throw InputException.forFile(target, e);
    }
    out().println(target);
  }
}
