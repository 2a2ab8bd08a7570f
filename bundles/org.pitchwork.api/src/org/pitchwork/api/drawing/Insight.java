package org.pitchwork.api.drawing;

/**
 * Where a stage or node publishes drawings and values, on the control thread. They last for one
 * cycle. Plugins use this interface and do not implement it.
 */
public interface Insight {
  /**
   * Returns the layer of that name. Slashes group layers, as in "rrt/tree". Vision sources and
   * trackers draw in vision's axes, everything else in the team's.
   */
  Layer layer(String name);

  /**
   * Returns the named value with the given unit, or "" for none. The name of a stage that serves
   * one robot gets that robot's id added.
   */
  Gauge gauge(String name, String unit);
}
