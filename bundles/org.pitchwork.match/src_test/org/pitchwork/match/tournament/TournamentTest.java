package org.pitchwork.match.tournament;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.sim.settings.Division;

class TournamentTest {
  private final Path folder;
  private final Path journal;

  TournamentTest(@TempDir Path folder) {
    this.folder = folder;
    this.journal = folder.resolve("matches-1-of-1.jsonl");
  }

  @Test
  void shardsShareEveryMatchOnce() {
    Plan plan = plan(7, "a", "b", "c");
    var all = new ArrayList<Fixture>();
    IntStream.rangeClosed(1, 4).forEach(i -> all.addAll(new Shard(i, 4).of(plan)));
    assertThat(all).hasSize(21).doesNotHaveDuplicates().containsAll(plan.fixtures());
    assertThatThrownBy(() -> Shard.parse("0/4")).hasMessageContaining("from 1 to n");
  }

  /** The bounds are the roots p of (81/263 - p)² = 1.96² p (1 - p) / 263. */
  @Test
  void intervalIsWilsons() {
    assertThat(new Share(81, 263).low()).isCloseTo(0.2553, within(1e-4));
    assertThat(new Share(81, 263).high()).isCloseTo(0.3662, within(1e-4));
    assertThat(new Share(0, 20)).hasToString("0% (0 to 16)");
  }

  @Test
  void mergeFollowsATeamThroughBothColours() throws IOException {
    Plan plan = plan(4, "strong", "weak");
    play(plan, new Shard(1, 2));
    play(plan, new Shard(2, 2));
    play(plan, Shard.WHOLE);
    Standings standings = merged();
    assertThat(standings.results()).hasSize(4);
    assertThat(standings.pairingTable().get(1))
        .containsExactly("strong", "weak", "4", "0", "0", "100% (51 to 100)");
    assertThat(standings.formTable())
        .contains(List.of("goals", "3.00", "1.00"), List.of("crash", "2.00", "2.00"));
  }

  @Test
  void goesOnAfterBeingKilledInMidLineAndWithMoreRounds() throws IOException {
    play(plan(2, "a", "b"), Shard.WHOLE);
    Files.writeString(journal, "{\"fixture\":{\"bl", APPEND);
    Plan longer = plan(3, "a", "b");
    Records records = new Records(longer).read(folder);
    assertThat(longer.fixtures()).map(records::has).containsExactly(true, true, false);
    play(longer, Shard.WHOLE);
    assertThat(merged().results()).hasSize(3);
  }

  @Test
  void refusesTheResultsOfOtherTeams() throws IOException {
    play(plan(2, "a", "b"), Shard.WHOLE);
    assertThatThrownBy(() -> new Records(plan(2, "a", "changed")).read(folder))
        .hasMessageContaining(".jsonl:1: these matches were played with other setups");
  }

  @Test
  void noticesAnotherVersionButNotAnotherSetOfPlugins() throws IOException {
    play(versioned(Map.of("Pitchwork", "1", "skills", "1")), new Shard(1, 2));
    assertThat(
            new Records(versioned(Map.of("Pitchwork", "1", "radio", "3")))
                .read(folder)
                .has(new Fixture(0, 1, 1)))
        .isTrue();
    Plan updated = versioned(Map.of("Pitchwork", "1", "skills", "2"));
    assertThatThrownBy(() -> new Records(updated).read(folder))
        .hasMessageContainingAll("1-of-2.jsonl:1:", "skills 1, not 2", "--mix-versions");
    play(updated, new Shard(2, 2));
    assertThatThrownBy(this::merged).hasMessageContaining("skills 2, not 1");
    assertThat(new Records().mixingVersions(true).read(folder).lacking(updated.fixtures()))
        .isEmpty();
  }

  @Test
  void teamsMeetOnlyTheOpponentsInTheSameColours() {
    var plan =
        new Plan(plan(1, "a", "b", "c").entrants(), 1, Division.B, List.of(), 0, 7, 2, Map.of());
    assertThat(plan.fixtures())
        .map(Fixture::name)
        .containsExactly("match-7-1-3", "match-7-2-3", "match-8-3-1", "match-8-3-2");
  }

  @Test
  void namesADamagedLine() throws IOException {
    play(plan(2, "a", "b"), Shard.WHOLE);
    Files.writeString(journal, Files.readString(journal).replaceFirst("\"seconds\"", "\"sec"));
    assertThatThrownBy(this::merged)
        .hasMessageContaining(".jsonl:2: not a line of a tournament's journal");
  }

  @Test
  void refusesALineThatIsTooLong() throws IOException {
    Files.writeString(journal, "{" + " ".repeat(Records.LONGEST_LINE));
    assertThatThrownBy(this::merged)
        .hasMessageContainingAll(".jsonl:1:", "at most 1000000 characters");
  }

  @Test
  void twoRunsCannotShareAJournal() throws IOException {
    Plan plan = plan(2, "a", "b");
    Journal first = Journal.open(folder, Shard.WHOLE, plan);
    assertThatThrownBy(() -> Journal.open(folder, Shard.WHOLE, plan))
        .hasMessageContaining("another run");
    first.close();
  }

  @Test
  void nameStaysTextInThePage() throws IOException {
    play(plan(2, "<script>", "b"), Shard.WHOLE);
    assertThat(Page.of(merged(), match -> false))
        .contains("&lt;script&gt; against b", "<svg")
        .doesNotContain("<script", "NaN");
  }

  private Standings merged() {
    return new Records().read(folder).standings().orElseThrow();
  }

  private static Plan plan(int matches, String... names) {
    List<Plan.Entrant> entrants =
        Stream.of(names).map(name -> new Plan.Entrant(name, name, name)).toList();
    return new Plan(entrants, 0, Division.B, List.of(), 0, 1, matches, Map.of());
  }

  private static Plan versioned(Map<String, String> versions) {
    return new Plan(plan(2, "a", "b").entrants(), 0, Division.B, List.of(), 0, 1, 2, versions);
  }

  /** The first entrant wins 3 to 1. */
  private void play(Plan plan, Shard shard) throws IOException {
    try (Journal out = Journal.open(folder, shard, plan)) {
      for (Fixture fixture : shard.of(plan)) {
        out.add(new Result(fixture, 600, side(fixture.blue()), side(fixture.yellow())));
      }
    }
  }

  private static Result.Side side(int entrant) {
    return new Result.Side(Map.of("goals", entrant == 0 ? 3 : 1), Map.of("crash", 2));
  }
}
