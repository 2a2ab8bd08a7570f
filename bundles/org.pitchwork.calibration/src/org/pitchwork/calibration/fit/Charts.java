package org.pitchwork.calibration.fit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchwork.calibration.fit.Chart.Series;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.kicking.Strike;

/** Shows the trials beside what was made of them. */
public final class Charts {
  private Charts() {}

  /** Returns the charts that have anything to show. */
  public static List<Chart> of(Trials trials) {
    var kicker = new KickerFit(trials.strikes());
    return Stream.of(
            motors(trials),
            gains(kicker),
            ownSpeed(kicker),
            slip(kicker),
            bounce(trials),
            grip(trials))
        .map(
            chart ->
                new Chart(
                    chart.title(),
                    chart.across(),
                    chart.up(),
                    chart.series().stream().filter(it -> !it.dots().isEmpty()).toList()))
        .filter(chart -> !chart.series().isEmpty())
        .toList();
  }

  private static Chart motors(Trials trials) {
    return new Chart(
        "Start and stop",
        "s from the command",
        "m/s",
        Stream.of(false, true)
            .flatMap(sideways -> trials.sprints(sideways).stream().limit(1))
            .map(it -> new Series(it.sideways() ? "sideways" : "ahead", it.seen(), it.fitted()))
            .toList());
  }

  private static Chart gains(KickerFit kicker) {
    Function<Strike, Vec2> dot = it -> new Vec2(it.command().speed(), kicker.given(it));
    return new Chart(
        "Kicks and chips",
        "m/s commanded",
        "m/s from the kicker",
        List.of(
            proportional("flat", kicker.flat.stream().map(dot).toList(), kicker.gain()),
            proportional("chip", kicker.chips.stream().map(dot).toList(), kicker.chipGain())));
  }

  private static Chart ownSpeed(KickerFit kicker) {
    Map<Boolean, List<Vec2>> byCarried =
        kicker.flat.stream()
            .collect(
                Collectors.partitioningBy(
                    it -> it.impact().closing() < it.impact().face().x() / 2,
                    Collectors.mapping(
                        it ->
                            new Vec2(
                                it.impact().face().x(),
                                it.leaving().x() - kicker.gain() * it.command().speed()),
                        Collectors.toList())));
    return new Chart(
        "Kicks on the move",
        "m/s of the robot",
        "m/s added",
        List.of(
            proportional("ball carried", byCarried.getOrDefault(true, List.of()), kicker.carry()),
            proportional(
                "ball at rest",
                byCarried.getOrDefault(false, List.of()),
                kicker.carry() + kicker.rebound())));
  }

  private static Chart slip(KickerFit kicker) {
    return new Chart(
        "Along the face",
        "m/s before the kick",
        "m/s after",
        List.of(proportional("ball", kicker.slips(), kicker.slip())));
  }

  private static Chart bounce(Trials trials) {
    return new Chart(
        "Rebound off the face",
        "m/s against it",
        "m/s away from it",
        List.of(
            proportional(
                "ball",
                trials.bumps().stream().map(it -> new Vec2(it.closing(), it.parting())).toList(),
                Samples.median(trials.bumps(), Bump::share))));
  }

  private static Chart grip(Trials trials) {
    double grip = Samples.median(trials.whirls(), Whirl::grip);
    return new Chart(
        "Grip in a turn",
        "m/s² needed to hold the ball",
        "m from the centre",
        List.of(
            new Series(
                "ball",
                trials.whirls().stream().flatMap(it -> it.seen().stream()).toList(),
                List.of(new Vec2(grip, 0), new Vec2(grip, 0.2)))));
  }

  private static Series proportional(String name, List<Vec2> dots, double slope) {
    double most = 1.1 * dots.stream().mapToDouble(Vec2::x).max().orElse(0);
    return new Series(
        name,
        dots,
        Double.isFinite(slope) ? List.of(Vec2.ZERO, new Vec2(most, slope * most)) : List.of());
  }
}
