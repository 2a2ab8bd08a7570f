package org.pitchwork.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pitchwork.calibration.fit.Chart;
import org.pitchwork.calibration.fit.Figure;
import org.pitchwork.calibration.fit.Reading;

/**
 * What a calibration found.
 *
 * @param seconds for which the robot drove
 * @param sought the figures that it set out to measure
 * @param trouble why it ended early, if it did
 */
public record Findings(
    int robot,
    double seconds,
    List<Figure> sought,
    Map<Figure, Reading> readings,
    List<Chart> charts,
    Optional<String> trouble) {
  /** Returns the figures that were sought and not found. */
  public List<Figure> missing() {
    return sought.stream().filter(figure -> !readings.containsKey(figure)).toList();
  }

  /** Returns what went wrong, if anything did. */
  public Optional<String> complaint() {
    String missing = missing().stream().map(Figure::words).collect(Collectors.joining(", "));
    return trouble()
        .map(why -> "the calibration is not complete: " + why)
        .or(
            () ->
                missing.isEmpty()
                    ? Optional.empty()
                    : Optional.of("could not measure: " + missing));
  }

  /** Returns the figures as rows of text, under a row of headings. */
  public List<List<String>> rows() {
    var rows = new ArrayList<List<String>>();
    rows.add(List.of("Figure", "Value", "Trials", "Meaning"));
    for (Figure figure : sought) {
      Optional<Reading> reading = Optional.ofNullable(readings.get(figure));
      rows.add(
          List.of(
              figure.words(),
              reading.map(it -> words(figure, it)).orElse("not measured"),
              "" + reading.map(Reading::trials).orElse(0),
              figure.meaning()));
    }
    return rows;
  }

  private static String words(Figure figure, Reading reading) {
    String number =
        String.format(Locale.ROOT, figure == Figure.LATENCY ? "%.3f" : "%.2f", reading.value());
    return ((reading.atLeast() ? "at least " : "")
            + number.replace("-0.00", "0.00")
            + " "
            + figure.unit())
        .strip();
  }
}
