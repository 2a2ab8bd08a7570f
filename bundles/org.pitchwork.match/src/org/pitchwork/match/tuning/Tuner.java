package org.pitchwork.match.tuning;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.InputException;
import org.pitchwork.match.outside.Arrangement;
import org.pitchwork.match.outside.Setups;
import org.pitchwork.match.tournament.Audience;
import org.pitchwork.match.tournament.Fixture;
import org.pitchwork.match.tournament.Host;
import org.pitchwork.match.tournament.Organiser;
import org.pitchwork.match.tournament.Records;
import org.pitchwork.match.tournament.Regulations;
import org.pitchwork.match.tournament.Standings;

/**
 * Carries out a search. Each generation, and the confirmation, is a tournament in a folder of its
 * own; their journals are all the state there is.
 */
public record Tuner(
    Search search, Regulations regulations, Host host, Path folder, Audience audience) {
  static final String WINNER = "tuned";

  /** Returns the verdict, or nothing if a tournament stayed unfinished. The folder must exist. */
  public Optional<Verdict> run() throws IOException {
    Path start = search.original().file();
    Organiser first =
        regulations.organise(List.of(start), search.opponents(), search.seed(), 1, audience);
    tryOut(start);
    Charter.sign(folder, search, first.plan());
    audience.println(
        "Searching with "
            + search.size()
            + " matches in all: "
            + search.axes().stream().map(Axis::toString).collect(Collectors.joining(" ")));
    var evolution =
        new Evolution(
            search.axes().stream().mapToDouble(Axis::start).toArray(),
            search.spread(),
            search.population(),
            search.seed());
    int played = 0;
    while (played < search.generations() && !evolution.candidates().isEmpty()) {
      if (!playGeneration(++played, evolution)) {
        return Optional.empty();
      }
    }
    if (played < search.generations()) {
      audience.println("The candidates no longer differ in score, so the search ends here");
    }
    return confirm(played, search.valuesAt(evolution.centre()));
  }

  private boolean playGeneration(int number, Evolution evolution) throws IOException {
    String title = "generation " + number + " of " + search.generations();
    Path place = Files.createDirectories(folder.resolve("generation-" + number));
    var candidates = new ArrayList<Path>();
    for (double[] point : evolution.candidates()) {
      candidates.add(
          search
              .original()
              .write(place, "candidate-" + (candidates.size() + 1), search.valuesAt(point)));
    }
    List<Path> fit = thoseThatStart(candidates);
    Optional<Standings> standings =
        play(title, place, fit, search.seedAfter(number - 1), search.matches());
    if (standings.isEmpty()) {
      return false;
    }
    double[] scores =
        IntStream.range(0, fit.size())
            .mapToDouble(i -> search.objective().mean(standings.get(), i))
            .toArray();
    DoubleSummaryStatistics all = Arrays.stream(scores).summaryStatistics();
    evolution.advance(
        candidates.stream()
            .mapToInt(fit::indexOf)
            .mapToDouble(i -> i < 0 ? all.getMin() - 1 : scores[i])
            .toArray());
    Map<String, Double> centre = search.valuesAt(evolution.centre());
    search.original().write(folder, WINNER, centre);
    audience.println(
        String.format(
            Locale.ROOT,
            "%s: mean score %+.2f, from %+.2f to %+.2f; now at %s",
            title,
            all.getAverage(),
            all.getMin(),
            all.getMax(),
            centre.values().stream().map(Knob::plain).collect(Collectors.joining(" "))));
    return true;
  }

  /** Values that are each in range may still be refused, such as a least above a most. */
  private List<Path> thoseThatStart(List<Path> candidates) {
    var fit = new ArrayList<Path>();
    for (Path candidate : candidates) {
      try {
        tryOut(candidate);
        fit.add(candidate);
      } catch (InputException e) {
        audience.println(
            "warning: "
                + candidate
                + " cannot start, and ranks last: "
                + e.faults().get(0).message());
      }
    }
    if (fit.isEmpty()) {
      throw new InputException(
          "--vary", 0, "no candidate of this generation can start; narrow the ranges");
    }
    return fit;
  }

  private void tryOut(Path setup) {
    Arrangement arrangement = regulations.arrangement();
    arrangement
        .simulated(Map.of(TeamColor.BLUE, Setups.team(setup, arrangement.plugins())), 0)
        .close();
  }

  private Optional<Verdict> confirm(int generations, Map<String, Double> values)
      throws IOException {
    Path place = Files.createDirectories(folder.resolve("confirmation-" + generations));
    List<Path> teams =
        List.of(search.original().write(place, WINNER, values), search.original().file());
    return play("confirmation", place, teams, search.seedAfter(generations), search.confirmations())
        .map(
            standings ->
                new Verdict(
                    folder.resolve(WINNER + ".toml"),
                    values,
                    gain(search.objective(), standings),
                    gain(Objective.GOALS, standings),
                    standings));
  }

  private static Estimate gain(Objective objective, Standings standings) {
    return Estimate.ofGain(objective.bySeed(standings, 0), objective.bySeed(standings, 1));
  }

  private Optional<Standings> play(
      String title, Path place, List<Path> teams, long seed, int matches) throws IOException {
    Organiser organiser = regulations.organise(teams, search.opponents(), seed, matches, audience);
    List<Fixture> fixtures = organiser.plan().fixtures();
    Records records = regulations.records(organiser.plan()).read(place);
    if (!records.lacking(fixtures).isEmpty()) {
      host.play(organiser, records, Optional.of(place), new Titled(title, audience));
    }
    return records.standings().filter(unused -> records.lacking(fixtures).isEmpty());
  }

  private record Titled(String title, Audience audience) implements Audience {
    @Override
    public void show(double share, Supplier<String> text) {
      audience.show(share, () -> title + ": " + text.get());
    }

    @Override
    public void println(String line) {
      audience.println(line);
    }
  }
}
