package org.pitchwork.match.tournament;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.pitchwork.match.statistics.Count;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.settings.Words;

/** A tournament summed up, from the results so far in the order of the plan. */
public record Standings(Plan plan, List<Result> results) {
  /**
   * The matches between two entrants, seen from the first.
   *
   * @param margins its goals less the other's, for each match
   */
  public record Pairing(String one, String other, List<Integer> margins) {
    public Share wins() {
      return share(margin -> margin > 0);
    }

    public Share draws() {
      return share(margin -> margin == 0);
    }

    public Share losses() {
      return share(margin -> margin < 0);
    }

    private Share share(IntPredicate test) {
      return new Share((int) margins.stream().filter(test::test).count(), margins.size());
    }
  }

  /** One entrant over all its matches. */
  public record Form(String name, List<Result.Side> matches) {
    public double mean(Count count) {
      // What goes on inside an outside team is not known.
      boolean counted =
          matches.stream().allMatch(side -> side.counts().containsKey(Words.key(count)));
      return counted ? (double) total(side -> side.count(count)) / matches.size() : Double.NaN;
    }

    public double mean(Call.Kind kind) {
      return (double) total(side -> side.count(kind)) / matches.size();
    }

    public Share passes() {
      return share(Count.PASSES_ARRIVED, Count.PASSES);
    }

    public Share placements() {
      return share(Count.PLACEMENTS_SUCCEEDED, Count.PLACEMENTS);
    }

    private Share share(Count hits, Count tries) {
      return new Share(total(side -> side.count(hits)), total(side -> side.count(tries)));
    }

    private int total(ToIntFunction<Result.Side> value) {
      return matches.stream().mapToInt(value).sum();
    }
  }

  public long planned() {
    return Plan.size(plan.entrants().size(), plan.opponents(), plan.matches());
  }

  public String name(int entrant) {
    return plan.entrants().get(entrant).name();
  }

  public List<Pairing> pairings() {
    return plan.pairs().stream().map(pair -> pairing(pair.one(), pair.other())).toList();
  }

  public List<Form> forms() {
    return IntStream.range(0, plan.entrants().size())
        .mapToObj(
            i ->
                new Form(
                    name(i),
                    results.stream().filter(r -> r.involves(i)).map(r -> r.side(i)).toList()))
        .toList();
  }

  /** Returns the fouls and breaches that anyone committed. */
  public List<Call.Kind> offences() {
    List<Form> forms = forms();
    return Arrays.stream(Call.Kind.values())
        .filter(
            kind ->
                (kind.isFoul() || kind.isBreach())
                    && forms.stream().anyMatch(form -> form.mean(kind) > 0))
        .toList();
  }

  /** Returns who beat whom, as rows of text under a row of headings. */
  public List<List<String>> pairingTable() {
    var rows = new ArrayList<List<String>>();
    rows.add(List.of("team", "against", "won", "drawn", "lost", "wins (95% interval)"));
    for (Pairing p : pairings()) {
      rows.add(
          List.of(
              p.one(),
              p.other(),
              "" + p.wins().hits(),
              "" + p.draws().hits(),
              "" + p.losses().hits(),
              p.wins().toString()));
    }
    return rows;
  }

  /** Returns each entrant's means a match, as rows of text under a row of headings. */
  public List<List<String>> formTable() {
    List<Form> forms = forms();
    var rows = new ArrayList<List<String>>();
    rows.add(row("in a match", forms, Form::name));
    for (Count count : Count.values()) {
      rows.add(
          row(
              count.word(),
              forms,
              form ->
                  switch (count) {
                    case PASSES_ARRIVED -> form.passes().toString();
                    case PLACEMENTS_SUCCEEDED -> form.placements().toString();
                    default -> show(form.mean(count));
                  }));
    }
    for (Call.Kind kind : offences()) {
      rows.add(row(kind.word(), forms, form -> show(form.mean(kind))));
    }
    return rows;
  }

  static String show(double mean) {
    return Double.isNaN(mean) ? "-" : String.format(Locale.ROOT, "%.2f", mean);
  }

  private static List<String> row(String heading, List<Form> forms, Function<Form, String> cell) {
    var row = new ArrayList<>(List.of(heading));
    forms.forEach(form -> row.add(cell.apply(form)));
    return row;
  }

  private Pairing pairing(int one, int other) {
    return new Pairing(
        name(one),
        name(other),
        results.stream()
            .filter(result -> result.involves(one) && result.involves(other))
            .map(result -> result.lead(one, Count.GOALS))
            .toList());
  }
}
