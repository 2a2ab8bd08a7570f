package org.pitchwork.recording;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pitchwork.runtime.report.LayerReport;

/** Records a layer in every cycle unless it is heavy, like a planner's whole search tree. */
final class LayerSampler {
  /** The drawings in one cycle that make a layer heavy. */
  private static final int HEAVY = 200;

  /** A heavy layer is recorded in one cycle of this many. */
  private static final int EVERY = 30;

  private final Set<String> heavy = new HashSet<>();
  private long cycles;

  boolean wants(String layer) {
    return cycles % EVERY == 0 || !heavy.contains(layer);
  }

  void endCycle(List<LayerReport> layers) {
    cycles++;
    for (LayerReport layer : layers) {
      if (layer.drawings().size() > HEAVY) {
        heavy.add(layer.name());
      }
    }
  }
}
