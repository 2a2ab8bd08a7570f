package org.pitchwork.cli.tree;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.xml.TreeLoader;
import org.pitchwork.tree.xml.TreeSource;
import org.pitchwork.tree.xml.trace.Probes;
import picocli.CommandLine.Command;

/** Groups the tree commands, and gives them the installed node libraries. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=tree")
@Command(
    name = "tree",
    description = "Check, upgrade and try out behaviour trees and fuzzy rule bases.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      CheckCommand.class,
      TraceCommand.class,
      UpgradeCommand.class,
      NodesCommand.class,
      PaletteCommand.class,
      CopyCommand.class,
      FuzzyCommand.class
    },
    footer = {
      "%nExamples:",
      "  pitchwork tree copy soccer my-trees",
      "  pitchwork tree check my-trees/game.xml"
    })
public final class TreeCommand implements Subcommand {
  private final Plugins plugins;

  @Activate
  public TreeCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  List<NodeLibrary> libraries() {
    return plugins.all(NodeLibrary.class);
  }

  /** Returns a loader that knows Probe as well as the installed nodes. */
  TreeLoader loader() {
    var all = new ArrayList<>(libraries());
    all.add(new Probes());
    return new TreeLoader(all);
  }

  TreeSource locate(String name) {
    return loader().locate(name, Path.of(""));
  }
}
