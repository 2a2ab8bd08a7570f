package org.pitchwork.calibration.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pitchwork.geometry.Vec2;

/** Measurements with their fits, for whoever draws them. */
public record Chart(String title, String across, String up, List<Series> series) {
  /** Dots that were measured, and the line that was fitted to them; either may be empty. */
  public record Series(String name, List<Vec2> dots, List<Vec2> line) {}

  /** An axis from one round number to another, in round steps. */
  public record Axis(double least, double most, double step) {
    /** Returns how far along the axis a value is, from 0 to 1. */
    public double share(double value) {
      return (value - least) / (most - least);
    }

    /** Returns the same in whole points, of an axis that is so many long. */
    public int points(double value, int length) {
      return (int) Math.round(share(value) * length);
    }

    /** Returns the values to mark, with their labels. */
    public Map<Double, String> ticks() {
      var ticks = new LinkedHashMap<Double, String>();
      int places = (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
      for (long i = Math.round(least / step); i <= Math.round(most / step); i++) {
        ticks.put(i * step, String.format(Locale.ROOT, "%." + places + "f", i * step));
      }
      return ticks;
    }
  }

  /** Returns the axis for {@code Vec2::x} or {@code Vec2::y}, which holds 0 and every point. */
  public Axis axis(ToDoubleFunction<Vec2> part) {
    double[] values =
        series.stream()
            .flatMap(it -> Stream.concat(it.dots().stream(), it.line().stream()))
            .mapToDouble(part)
            .toArray();
    double least = Math.min(0, Arrays.stream(values).min().orElse(0));
    double most = Math.max(least + 0.2, Arrays.stream(values).max().orElse(0));
    double rough = (Math.max(0, most) - least) / 5;
    double decade = Math.pow(10, Math.floor(Math.log10(rough)));
    double step = decade * (rough > 5 * decade ? 10 : rough > 2 * decade ? 5 : 2);
    // Noise a little below zero is not worth a step of its own.
    return new Axis(
        step * Math.floor(least / step + 0.15), step * Math.ceil(Math.max(0, most) / step), step);
  }
}
