package org.pitchwork.match;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * What has been opened for a match. It is closed in the reverse order, whatever fails on the way.
 */
public final class Opened implements AutoCloseable {
  private final Deque<AutoCloseable> things = new ArrayDeque<>();

  public <T extends AutoCloseable> T add(T thing) {
    things.push(thing);
    return thing;
  }

  @Override
  public void close() {
    if (things.isEmpty()) {
      return;
    }
    try {
      things.pop().close();
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException(e);
    } finally {
      close();
    }
  }
}
