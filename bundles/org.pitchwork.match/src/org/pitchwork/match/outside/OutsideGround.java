package org.pitchwork.match.outside;

import java.net.InetSocketAddress;
import java.util.Map;

/**
 * Another simulator, as a program.
 *
 * @param fixed the addresses that it cannot be told, by the names of their blanks
 */
public record OutsideGround(String name, Program program, Map<String, InetSocketAddress> fixed) {
  public OutsideGround {
    fixed = Map.copyOf(fixed);
  }

  /** Tells whether several can run at once, each on ports of its own. */
  public boolean isMovable() {
    return fixed.isEmpty();
  }
}
