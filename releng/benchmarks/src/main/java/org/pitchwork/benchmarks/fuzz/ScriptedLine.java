package org.pitchwork.benchmarks.fuzz;

import java.util.Arrays;
import org.pitchwork.serial.support.Line;

/**
 * A serial line that delivers given bytes in pieces of many sizes, and swallows what is written.
 */
final class ScriptedLine implements Line {
  private byte[] script = new byte[0];
  private int at;

  void deliver(byte[] bytes) {
    script = bytes;
    at = 0;
  }

  boolean hasMore() {
    return at < script.length;
  }

  @Override
  public byte[] read() {
    int from = at;
    at = Math.min(script.length, at + 1 + (at * 7 + script.length) % (10 + script.length / 20));
    return Arrays.copyOfRange(script, from, at);
  }

  @Override
  public double seconds(int bytes) {
    return 0;
  }

  @Override
  public boolean idle() {
    return true;
  }

  @Override
  public void open() {}

  @Override
  public void write(byte[] bytes) {}

  @Override
  public void close() {}
}
