package org.pitchwork.cli.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.UUID;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.match.tournament.Plan.Entrant;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;

/** Names a tournament's teams, and notes enough of each to tell later whether it has changed. */
final class Entrants {
  private Entrants() {}

  static List<Entrant> of(List<Path> files, List<Setup> setups) {
    var entrants = new ArrayList<Entrant>();
    var taken = new HashSet<String>();
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      String name = Setups.name(file);
      for (int copy = 2; !taken.add(name); copy++) {
        name = Setups.name(file) + " " + copy;
      }
      String content =
          Setups.isDefault(file) ? "" : TextFile.read(file).text() + treeText(setups.get(i));
      byte[] bytes = content.replace("\r", "").getBytes(UTF_8);
      entrants.add(new Entrant(name, file.toString(), UUID.nameUUIDFromBytes(bytes).toString()));
    }
    return entrants;
  }

  /** Returns the main tree file, or nothing for a tree that a library brings. */
  private static String treeText(Setup setup) {
    try {
      Path tree = Path.of(setup.top().get(SetupKeys.TREE));
      return Files.isRegularFile(tree) ? TextFile.read(tree).text() : "";
    } catch (InvalidPathException e) {
      return "";
    }
  }
}
