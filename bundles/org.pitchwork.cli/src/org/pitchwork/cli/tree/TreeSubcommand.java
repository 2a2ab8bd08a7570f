package org.pitchwork.cli.tree;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.xml.Palette;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the tree commands share. */
abstract class TreeSubcommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  final TreeCommand tree() {
    return (TreeCommand) spec.parent().userObject();
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Reads palette files as one. */
  final Palette palette(List<String> files) {
    Palette all = Palette.EMPTY;
    for (String file : files) {
      Palette one = tree().loader().open(tree().locate(file)).palette();
      if (one.equals(Palette.EMPTY)) {
        throw new InputException(
            file, 0, "this is no palette: it has no <TreeNodesModel> with nodes in it");
      }
      all = all.plus(one);
    }
    return all;
  }

  final NodeLibrary library(String id) {
    List<NodeLibrary> all = tree().libraries();
    return all.stream()
        .filter(library -> library.id().equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "no node library is called '"
                        + id
                        + "'"
                        + NearMatch.hint(id, all.stream().map(NodeLibrary::id).toList())));
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
