package org.pitchwork.benchmarks.soak;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;

/** The team's tree file is saved anew, and reloaded. */
final class TreeFaults {
  private static final List<String> VALID =
      List.of(
          Venue.TREE,
          tree("<AlwaysSuccess/>"),
          tree("<MoveTo robot='1' spot='4;2.5' facing='0;0'/>"));
  private static final List<String> INVALID =
      List.of(
          "",
          Venue.TREE.substring(0, Venue.TREE.length() / 2),
          tree("<NoSuchNode/>"),
          tree("<SubTree ID='Main'/>"),
          tree("<MoveTo robot='one'/>"));

  private final Venue venue;
  private final Dice dice;

  TreeFaults(Venue venue, Dice dice) {
    this.venue = venue;
    this.dice = dice;
  }

  Fault reloaded() throws IOException {
    if (dice.chance(0.5)) {
      if (!load(dice.oneOf(VALID))) {
        throw new Breach("a valid tree was refused");
      }
      return Fault.bearable("tree: reloaded", () -> load(Venue.TREE));
    }
    if (dice.chance(0.2)) {
      Files.delete(venue.treeFile);
    } else {
      byte[] text = dice.oneOf(INVALID).getBytes(StandardCharsets.UTF_8);
      Files.write(venue.treeFile, dice.chance(0.2) ? dice.noise(500) : text);
    }
    if (venue.team.debugger().reload()) {
      throw new Breach("an invalid tree was taken");
    }
    return Fault.bearable("tree: invalid file", () -> load(Venue.TREE));
  }

  private boolean load(String text) {
    try {
      Files.writeString(venue.treeFile, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return venue.team.debugger().reload();
  }

  private static String tree(String node) {
    return "<root BTCPP_format='4'><BehaviorTree ID='Main'>" + node + "</BehaviorTree></root>";
  }
}
