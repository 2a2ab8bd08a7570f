package org.pitchwork.sim.link;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Source;
import org.pitchwork.core.plugin.Clock;

/** Gives every listener the same messages after the same delay, as multicast does. */
public final class Broadcast<T> {
  private final Clock clock;
  private final double delay;
  private final List<DelayLine<T>> lines = new ArrayList<>();

  public Broadcast(Clock clock, double delay) {
    this.clock = clock;
    this.delay = delay;
  }

  public void send(T message) {
    var received = new Received<>(clock.now() + delay, message);
    for (DelayLine<T> line : lines) {
      line.add(received);
    }
  }

  /** Hears all that is sent from its making until it is closed. */
  public static class Listener<T> implements Source<T> {
    private final Broadcast<T> broadcast;
    private final DelayLine<T> line = new DelayLine<>();

    public Listener(Broadcast<T> broadcast) {
      this.broadcast = broadcast;
      broadcast.lines.add(line);
    }

    @Override
    public List<Received<T>> poll() {
      return line.take(broadcast.clock.now());
    }

    @Override
    public void close() {
      broadcast.lines.remove(line);
    }
  }
}
