package org.pitchwork.ui.field.plot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.ui.session.Quantity;
import org.pitchwork.ui.session.Snapshot;

/** One quantity over some snapshots. Arrays, since it is made anew for every frame. */
final class Curve {
  /** Seconds without a value that break the line. */
  private static final double GAP = 1;

  final Quantity quantity;
  final Color colour;
  final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
  private final double[] times;
  private final double[] values;
  private int count;

  Curve(Quantity quantity, Color colour, List<Snapshot> snapshots, TeamColor team) {
    this.quantity = quantity;
    this.colour = colour;
    times = new double[snapshots.size()];
    values = new double[snapshots.size()];
    for (Snapshot snapshot : snapshots) {
      double value = quantity.at(snapshot, team);
      if (Double.isFinite(value)) {
        times[count] = snapshot.time();
        values[count++] = value;
        range.accept(value);
      }
    }
  }

  /** Returns its name with its last value up to a time. */
  String legend(double time, Axis axis) {
    int found = Arrays.binarySearch(times, 0, count, time);
    int index = found >= 0 ? found : -found - 2;
    String value = index < 0 ? "–" : axis.reading(values[index]);
    return (quantity.name().replace("/", " ") + "  " + value + " " + quantity.unit()).strip();
  }

  /** Draws the least and greatest value in each column of points, so no spike is lost. */
  void paint(GC gc, Rectangle area, Axis time, Axis axis) {
    gc.setForeground(colour);
    var points = new int[4 * count];
    int used = 0;
    for (int i = 0; i < count; ) {
      int x = column(i, area, time);
      double least = values[i];
      double most = values[i];
      boolean rising = true;
      for (i++; i < count && column(i, area, time) == x; i++) {
        rising = values[i] > most || (rising && values[i] >= least);
        least = Math.min(least, values[i]);
        most = Math.max(most, values[i]);
      }
      for (double value : rising ? new double[] {least, most} : new double[] {most, least}) {
        points[used++] = x;
        points[used++] =
            area.y
                + (int) Math.round(area.height * (1 - Math.max(0, Math.min(1, axis.share(value)))));
      }
      if (i == count || times[i] - times[i - 1] > GAP) {
        gc.drawPolyline(Arrays.copyOf(points, used));
        used = 0;
      }
    }
  }

  private int column(int index, Rectangle area, Axis time) {
    return area.x + (int) Math.round(area.width * time.share(times[index]));
  }
}
