package org.pitchwork.ui.tree.model.diagram;

import java.util.Optional;
import org.pitchwork.tree.Status;

/**
 * What is shown on an item besides what its file says.
 *
 * @param fault true for an error, false for a warning
 * @param forced IDLE if the debugger forces no result
 * @param robots the ids of those that it works for now, in words
 */
public record Badges(
    boolean selected,
    Optional<Boolean> fault,
    Status status,
    boolean breakpoint,
    Status forced,
    String robots) {
  public static final Badges NONE =
      new Badges(false, Optional.empty(), Status.IDLE, false, Status.IDLE, "");
}
