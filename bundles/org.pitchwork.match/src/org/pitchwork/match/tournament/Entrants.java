package org.pitchwork.match.tournament;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.match.outside.Contender;
import org.pitchwork.match.outside.Setups;
import org.pitchwork.match.tournament.Plan.Entrant;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.xml.TreeLoader;
import org.pitchwork.tree.xml.TreeSource;

/** Names a tournament's teams, and notes enough of each to tell later whether it has changed. */
final class Entrants {
  private Entrants() {}

  static List<Entrant> of(List<Path> files, List<Contender> teams, Plugins plugins) {
    var entrants = new ArrayList<Entrant>();
    var taken = new HashSet<String>();
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      String name = teams.get(i).name();
      for (int copy = 2; !taken.add(name); copy++) {
        name = teams.get(i).name() + " " + copy;
      }
      String trees =
          teams.get(i) instanceof Contender.Ours ours ? treeText(ours.setup(), plugins) : "";
      String content = Setups.isDefault(file) ? "" : TextFile.read(file).text() + trees;
      entrants.add(new Entrant(name, file.toString(), fingerprint(content)));
    }
    return entrants;
  }

  static String fingerprint(String content) {
    return UUID.nameUUIDFromBytes(content.replace("\r", "").getBytes(UTF_8)).toString();
  }

  /** Returns the user's tree files, includes too. Those that a library brings are left out. */
  private static String treeText(Setup setup, Plugins plugins) {
    var loader = new TreeLoader(plugins.all(NodeLibrary.class));
    return loader.open(loader.locate(setup.top().get(SetupKeys.TREE), Path.of(""))).files().stream()
        .map(file -> file.source())
        .filter(TreeSource.OnDisk.class::isInstance)
        .map(source -> source.read().text())
        .collect(Collectors.joining());
  }
}
