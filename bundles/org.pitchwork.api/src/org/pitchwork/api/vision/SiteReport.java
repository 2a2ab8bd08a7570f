package org.pitchwork.api.vision;

import java.util.List;
import java.util.Optional;
import org.pitchwork.geometry.Circle;

/**
 * What reaches a mobile base beside its pose.
 *
 * @param known all obstacles that are known without a laser, in place of those sent before
 */
public record SiteReport(
    List<LaserScan> scans, Optional<List<Circle>> known, List<GoalOrder> orders) {
  public SiteReport {
    scans = List.copyOf(scans);
    known = known.map(List::copyOf);
    orders = List.copyOf(orders);
  }
}
