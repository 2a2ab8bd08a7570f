package org.pitchwork.match.tournament;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.match.outside.Arrangement;
import org.pitchwork.match.outside.Contender;
import org.pitchwork.match.outside.OutsideFiles;
import org.pitchwork.match.outside.Setups;
import org.pitchwork.runtime.plugins.Plugins;

/**
 * All that a tournament is but its teams and seeds.
 *
 * @param simulator as in a {@link Plan}, like the duration and the versions
 * @param mixVersions whether matches count that other versions played
 */
public record Regulations(
    Arrangement arrangement,
    List<String> simulator,
    double duration,
    Map<String, String> versions,
    boolean mixVersions) {
  /** Returns an outside ground's entry among the simulator's settings. */
  public static String markOf(Path ground) {
    return "ground="
        + OutsideFiles.nameOf(ground)
        + " "
        + Entrants.fingerprint(TextFile.read(ground).text()).substring(0, 8);
  }

  /**
   * Reads the teams' files and plans their matches. Without opponents, the teams meet each other.
   *
   * @throws InputException if a file has faults, or there are too many matches
   */
  public Organiser organise(
      List<Path> teams, List<Path> opponents, long seed, int matches, Audience audience) {
    List<Path> files = Stream.concat(teams.stream(), opponents.stream()).toList();
    if (matches < 1 || Plan.size(files.size(), opponents.size(), matches) > Plan.MOST_FIXTURES) {
      throw new InputException(
          "--matches", 0, "must give from 1 to " + Plan.MOST_FIXTURES + " matches in all");
    }
    Plugins plugins = arrangement.plugins();
    List<Contender> contenders = files.stream().map(file -> Setups.team(file, plugins)).toList();
    var plan =
        new Plan(
            Entrants.of(files, contenders, plugins),
            opponents.size(),
            arrangement.division(),
            simulator,
            duration,
            seed,
            matches,
            versions);
    return new Organiser(plan, contenders, arrangement, Optional.empty(), audience::println);
  }

  /** Returns empty records that take this plan's results. */
  public Records records(Plan plan) {
    return new Records(plan).mixingVersions(mixVersions);
  }
}
