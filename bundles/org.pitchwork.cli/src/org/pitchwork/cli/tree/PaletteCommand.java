package org.pitchwork.cli.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.standard.StandardNodes;
import org.pitchwork.tree.xml.PaletteWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

@Command(
    name = "palette",
    description = "Print the installed nodes as a TreeNodesModel, the palette format of Groot2.",
    footer = {"%nExample:", "  pitchwork tree palette > pitchwork-nodes.xml"})
final class PaletteCommand extends TreeSubcommand {
  @Parameters(
      paramLabel = "LIBRARY",
      description = "By default all but the standard one, which every editor knows.")
  private List<String> ids = new ArrayList<>();

  @Override
  public Integer call() {
    Stream<NodeLibrary> chosen =
        ids.isEmpty()
            ? tree().libraries().stream().filter(library -> !library.id().equals(StandardNodes.ID))
            : ids.stream().map(this::library);
    out()
        .print(
            PaletteWriter.write(chosen.flatMap(library -> library.nodeTypes().stream()).toList()));
    return ExitCode.OK;
  }
}
