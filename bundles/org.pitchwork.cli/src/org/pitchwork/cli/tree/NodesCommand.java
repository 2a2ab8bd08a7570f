package org.pitchwork.cli.tree;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.cli.Table;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.xml.NodeReference;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "nodes",
    description = "List the installed nodes and tree files, or show the ports of some nodes.",
    footer = {
      "%nExamples:",
      "  pitchwork tree nodes",
      "  pitchwork tree nodes Parallel",
      "  pitchwork tree nodes --markdown nav2"
    })
final class NodesCommand extends TreeSubcommand {
  @Parameters(paramLabel = "NAME", description = "A node or a library.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--markdown", description = "Print the reference of whole libraries as Markdown.")
  private boolean markdown;

  @Override
  public Integer call() {
    if (markdown) {
      out()
          .print(
              NodeReference.markdown(
                  names.isEmpty()
                      ? tree().libraries()
                      : names.stream().map(this::library).toList()));
    } else if (names.isEmpty()) {
      tree().libraries().forEach(this::list);
    } else {
      names.forEach(this::show);
    }
    return ExitCode.OK;
  }

  private void list(NodeLibrary library) {
    out().println(library.id() + ": " + library.description());
    var table = new Table();
    library.nodeTypes().forEach(type -> table.row("  " + type.id(), type.description()));
    table.print(out());
    library.treeFiles().forEach(file -> out().println("  " + library.id() + ":" + file));
    out().println();
  }

  private void show(String name) {
    var known = new ArrayList<String>();
    for (NodeLibrary library : tree().libraries()) {
      known.add(library.id());
      for (NodeType type : library.nodeTypes()) {
        known.add(type.id());
        if (name.equals(type.id()) || name.equals(library.id())) {
          out().println(NodeReference.text(type));
        }
      }
    }
    if (!known.contains(name)) {
      throw new InputException(
          "no node or library is called '" + name + "'" + NearMatch.hint(name, known));
    }
  }
}
