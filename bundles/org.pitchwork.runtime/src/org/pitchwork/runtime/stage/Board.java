package org.pitchwork.runtime.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Predicate;
import org.pitchwork.api.drawing.Drawing;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.runtime.report.LayerReport;
import org.pitchwork.runtime.report.NamedValue;

/** Collects one team's drawings and named values for a cycle. What nobody watches is not kept. */
public final class Board {
  private final Map<String, Sheet> sheets = new ConcurrentSkipListMap<>();
  private final Map<String, NamedValue> values = new TreeMap<>();
  private volatile Predicate<String> watchedLayers = name -> false;
  private volatile boolean valuesWatched;

  /** Chooses the layers to collect from the next cycle on. Any thread. */
  public void watchLayers(Predicate<String> byName) {
    watchedLayers = byName;
  }

  /** Any thread. */
  public void watchValues(boolean watched) {
    valuesWatched = watched;
  }

  public boolean watchesValues() {
    return valuesWatched;
  }

  /** Returns every layer that has been asked for, watched or not. Any thread. */
  public List<String> layerNames() {
    return List.copyOf(sheets.keySet());
  }

  public Layer layer(String name, boolean visionAxes) {
    return sheets.computeIfAbsent(name, unused -> new Sheet(visionAxes, watchedLayers.test(name)));
  }

  public Gauge gauge(String name, String unit) {
    return value -> {
      if (valuesWatched) {
        values.put(name, new NamedValue(name, unit, value));
      }
    };
  }

  /** Wipes the board for a new cycle. */
  public void wipe() {
    values.clear();
    Predicate<String> watched = watchedLayers;
    sheets.forEach(
        (name, sheet) -> {
          sheet.drawings.clear();
          sheet.wanted = watched.test(name);
        });
  }

  public List<LayerReport> layers() {
    var layers = new ArrayList<LayerReport>();
    sheets.forEach(
        (name, sheet) -> {
          if (!sheet.drawings.isEmpty()) {
            layers.add(new LayerReport(name, sheet.visionAxes, List.copyOf(sheet.drawings)));
          }
        });
    return List.copyOf(layers);
  }

  public List<NamedValue> values() {
    return List.copyOf(values.values());
  }

  private static final class Sheet implements Layer {
    private final List<Drawing> drawings = new ArrayList<>();
    private final boolean visionAxes;
    private boolean wanted;

    Sheet(boolean visionAxes, boolean wanted) {
      this.visionAxes = visionAxes;
      this.wanted = wanted;
    }

    @Override
    public boolean wanted() {
      return wanted;
    }

    @Override
    public void draw(Drawing drawing) {
      if (wanted) {
        drawings.add(drawing);
      }
    }
  }
}
