package org.pitchwork.cli.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitchwork.cli.Json;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.engine.Place;
import org.pitchwork.tree.engine.Problem;
import org.pitchwork.tree.xml.Declaration;
import org.pitchwork.tree.xml.Palette;
import org.pitchwork.tree.xml.Project;
import org.pitchwork.tree.xml.TreeLoader;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.tree.xml.document.AtomicSave;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description =
        "Report every fault in tree files and their includes. Exits 2 if there is an error.",
    footer = {
      "%nExamples:",
      "  pitchwork tree check trees/*.xml",
      "  pitchwork tree check --palette nav2_tree_nodes.xml navigate.xml"
    })
final class CheckCommand extends TreeSubcommand {
  @Parameters(paramLabel = "FILE", arity = "1..*", description = "A path, or library:path.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--palette",
      paramLabel = "FILE",
      description = "A TreeNodesModel file that declares nodes which are not installed.")
  private List<String> palettes = new ArrayList<>();

  @Option(
      names = "--declare",
      description =
          "First add the unknown nodes to each file's TreeNodesModel, as the file uses them.")
  private boolean declare;

  @Option(names = "--strict", description = "Count warnings as errors.")
  private boolean strict;

  @Option(names = "--json", description = "Print a JSON list.")
  private boolean json;

  @Override
  public Integer call() {
    TreeLoader loader = tree().loader();
    Palette palette = palette(palettes);
    var problems = new LinkedHashSet<Problem>();
    for (TreeSource source : outermost(loader)) {
      if (declare) {
        declare(loader, source, palette, problems);
      }
      problems.addAll(loader.check(source, palette));
    }
    if (json) {
      Json.println(out(), problems.stream().map(CheckCommand::toJson).toList());
    } else {
      problems.forEach(out()::println);
    }
    out().flush();
    long errors = problems.stream().filter(Problem::isError).count();
    err()
        .println(
            count(files.size(), "file")
                + ": "
                + count(errors, "error")
                + ", "
                + count(problems.size() - errors, "warning"));
    if (palettes.isEmpty()
        && problems.stream().anyMatch(problem -> problem.message().endsWith("or palette has it"))) {
      err()
          .println(
              "For nodes whose code is elsewhere, name their palette with --palette FILE, or let --declare add them to the file.");
    }
    return (errors > 0 || (strict && !problems.isEmpty())) ? ExitCode.USAGE : ExitCode.OK;
  }

  /**
   * A file that cannot be read or written is one more problem, so that the others are still done.
   */
  private void declare(
      TreeLoader loader, TreeSource source, Palette palette, Set<Problem> problems) {
    try {
      Project project = loader.open(source);
      List<Declaration> found = loader.undeclared(project, palette);
      if (found.isEmpty()) {
        return;
      }
      if (!(source instanceof TreeSource.OnDisk file)) {
        throw new InputException(source.name(), 0, "a library's file cannot be changed");
      }
      AtomicSave.save(
          file.path(), Declaration.addAll(project.files().get(0).document(), found).file());
      err().println(source.name() + ": declared " + loader.describe(found));
    } catch (InputException e) {
      e.at(source.name(), 0)
          .faults()
          .forEach(
              fault ->
                  problems.add(
                      new Problem(
                          true, new Place(fault.source(), fault.line(), -1), fault.message())));
    }
  }

  /**
   * A file that another includes is checked there, beside the trees and entries that it counts on.
   */
  private List<TreeSource> outermost(TreeLoader loader) {
    Map<TreeSource, Set<String>> reached = new LinkedHashMap<>();
    files.stream()
        .map(tree()::locate)
        .forEach(
            source -> reached.put(source, files.size() == 1 ? Set.of() : reach(loader, source)));
    return reached.entrySet().stream()
        .filter(
            file -> {
              String identity = file.getKey().identity();
              return reached.values().stream()
                  .noneMatch(
                      other -> other.contains(identity) && !file.getValue().containsAll(other));
            })
        .map(Map.Entry::getKey)
        .toList();
  }

  private static Set<String> reach(TreeLoader loader, TreeSource source) {
    try {
      return loader.open(source).files().stream()
          .map(file -> file.source().identity())
          .collect(Collectors.toSet());
    } catch (InputException reportedByTheCheck) {
      return Set.of();
    }
  }

  private static Map<String, Object> toJson(Problem problem) {
    return Json.object(
        "file",
        problem.place().source(),
        "line",
        problem.place().line(),
        "severity",
        problem.isError() ? "error" : "warning",
        "message",
        problem.message());
  }
}
