package org.pitchwork.api.referee;

import org.pitchwork.api.stage.Source;
import org.pitchwork.api.world.World;

/** Brings in the referee's messages. Until the first arrives, the team is halted. */
public interface RefereeSource extends Source<RefereeMessage> {
  /**
   * Passes a request on to the game controller, and returns false if there is no way to. Never
   * waits. The advantage choice is repeated in every cycle; any other request comes once.
   */
  default boolean request(TeamRequest request) {
    return false;
  }

  /** Shows the world in each cycle in which vision works, before that cycle's requests. */
  default void see(World world) {}
}
