package org.pitchwork.api.control;

import java.util.List;
import org.pitchwork.geometry.Vec2;

/**
 * Where a robot means to be. It stays at the last position.
 *
 * @param positions at least one, evenly spaced in time
 * @param step seconds from one position to the next
 * @param age seconds since the first position
 */
public record Forecast(List<Vec2> positions, double step, double age) {
  public Forecast {
    positions = List.copyOf(positions);
    if (positions.isEmpty() || !(step > 0)) {
      throw new IllegalArgumentException("a forecast needs a position and a positive step");
    }
  }

  /** Returns the same plan as seen so many seconds later. */
  public Forecast after(double seconds) {
    return new Forecast(positions, step, age + seconds);
  }

  /** Returns the position so many seconds from now. */
  public Vec2 at(double seconds) {
    int last = positions.size() - 1;
    double place = Math.max(0, Math.min(last, (age + seconds) / step));
    int before = (int) place;
    return positions
        .get(before)
        .interpolate(positions.get(Math.min(last, before + 1)), place - before);
  }
}
