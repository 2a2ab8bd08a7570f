package org.pitchwork.cli.plan;

import java.util.OptionalDouble;
import org.pitchwork.api.planning.PlanRequest;

/**
 * One planning problem.
 *
 * @param shortest m, the length of the shortest path, if the file gives it
 */
public record Scene(String id, PlanRequest request, OptionalDouble shortest) {
  /** Returns the id up to its first hyphen. */
  public String family() {
    return id.split("-", 2)[0];
  }
}
