package org.pitchwork.match.tournament;

import java.util.Collections;
import java.util.List;
import org.pitchwork.match.plot.Markup;
import org.pitchwork.match.tournament.Standings.Form;
import org.pitchwork.match.tournament.Standings.Pairing;
import org.pitchwork.sim.referee.Call;

/** The plots of a tournament's page, as inline SVG. */
final class Charts {
  private static final String WIN = "#2f7ed8";
  private static final String DRAW = "#9aa5b1";
  private static final String LOSS = "#e8833a";
  private static final List<String> TEAMS =
      List.of(WIN, LOSS, "#3aa76d", "#a266c9", "#c9a227", "#d6558e");
  private static final double WIDTH = 640;

  /** Wider margins share the outermost bars. */
  private static final int WIDEST_MARGIN = 15;

  private Charts() {}

  /** Draws wins, draws and losses as one bar, with the interval of the wins below it. */
  static Markup outcomes(Pairing pairing) {
    var svg = new Markup();
    double x = 0;
    List<Share> shares = List.of(pairing.wins(), pairing.draws(), pairing.losses());
    for (int i = 0; i < shares.size(); i++) {
      double width = WIDTH * shares.get(i).value();
      bar(svg, x, 0, width, 26, List.of(WIN, DRAW, LOSS).get(i));
      if (width > 60) {
        svg.add(
            "<text x='%s' y='18' class='on'>%s %s</text>",
            x + 6, shares.get(i).hits(), List.of("won", "drawn", "lost").get(i));
      }
      x += width;
    }
    Share wins = pairing.wins();
    svg.add(
        "<path d='M%s 32v12m0-6H%sm0-6v12' stroke='%s' stroke-width='2' fill='none'/>",
        WIDTH * wins.low(), WIDTH * wins.high(), WIN);
    svg.add("<text y='62'>Wins: %s, with 95% confidence</text>", wins);
    return frame(svg, 70, "Wins, draws and losses");
  }

  /** Draws how many matches ended with each goal difference. */
  static Markup margins(Pairing pairing) {
    List<Integer> margins =
        pairing.margins().stream()
            .map(m -> Math.max(-WIDEST_MARGIN, Math.min(WIDEST_MARGIN, m)))
            .toList();
    int reach = Math.max(3, margins.stream().mapToInt(Math::abs).max().orElse(0));
    int most =
        margins.stream()
            .distinct()
            .mapToInt(m -> Collections.frequency(margins, m))
            .max()
            .orElse(1);
    double step = WIDTH / (2 * reach + 1);
    var svg = new Markup();
    for (int margin = -reach; margin <= reach; margin++) {
      int count = Collections.frequency(margins, margin);
      double height = 90.0 * count / most;
      double middle = (margin + reach + 0.5) * step;
      bar(
          svg,
          middle - 0.4 * step,
          110 - height,
          0.8 * step,
          height,
          margin > 0 ? WIN : margin < 0 ? LOSS : DRAW);
      svg.add(
          "<text x='%s' y='%s' text-anchor='middle'>%s</text>",
          middle, 105 - height, count > 0 ? count : "");
      svg.add("<text x='%s' y='126' text-anchor='middle'>%s</text>", middle, margin);
    }
    svg.add("<path d='M0 110H%s' stroke='%s'/>", WIDTH, DRAW);
    svg.add(
        "<text x='%s' y='146' text-anchor='middle'>Matches by goal difference</text>", WIDTH / 2);
    return frame(svg, 152, "Goal differences");
  }

  /** Draws how often each entrant commits each offence in a match. */
  static Markup offences(List<Call.Kind> kinds, List<Form> all) {
    List<Form> forms = all.stream().filter(form -> !form.matches().isEmpty()).toList();
    double most =
        kinds.stream()
            .flatMap(kind -> forms.stream().map(form -> form.mean(kind)))
            .max(Double::compare)
            .orElse(1.0);
    var svg = new Markup();
    double y = 0;
    for (Call.Kind kind : kinds) {
      svg.add("<text y='%s'>%s</text>", y + 12, kind.word());
      for (int i = 0; i < forms.size(); i++, y += 17) {
        double mean = forms.get(i).mean(kind);
        bar(svg, 180, y, 280 * mean / most, 14, TEAMS.get(i % TEAMS.size()));
        svg.add(
            "<text x='%s' y='%s'>%s %s</text>",
            186 + 280 * mean / most, y + 12, Standings.show(mean), forms.get(i).name());
      }
      y += 10;
    }
    return frame(svg, y, "Offences in a match");
  }

  private static void bar(
      Markup svg, double x, double y, double width, double height, String colour) {
    svg.add("<rect x='%s' y='%s' width='%s' height='%s' fill='%s'/>", x, y, width, height, colour);
  }

  private static Markup frame(Markup content, double height, String title) {
    return new Markup()
        .add(
            "<svg role='img' aria-label='%s' viewBox='-2 0 %s %s'>%s</svg>",
            title, WIDTH + 4, height, content);
  }
}
