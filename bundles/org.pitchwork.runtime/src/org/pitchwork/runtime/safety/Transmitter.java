package org.pitchwork.runtime.safety;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Status;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.stage.Mount;
import org.pitchwork.runtime.stage.StageFailure;

/**
 * The only way to the radio. The control thread and the watchdog share it, one at a time; methods
 * are for the control thread unless they say otherwise.
 */
public final class Transmitter {
  /** A call to the radio that takes longer than this is taken for hung. */
  private static final long PATIENCE_MILLIS = 100;

  private final Mount<RadioTransport> mount;
  private final Interlock interlock;
  private final ReentrantLock lock = new ReentrantLock();
  private volatile List<RobotCommand> stops = List.of();
  private volatile @Nullable RadioTransport current;
  private volatile boolean closed;

  // The watchdog's own.
  private @Nullable RadioTransport spare;
  private boolean spareTried;

  /** Takes over a mount that is open. */
  public Transmitter(Mount<RadioTransport> mount, Interlock interlock) {
    this.mount = mount;
    this.interlock = interlock;
    interlock.radioStarted(simulated());
  }

  public List<Received<RobotFeedback>> poll() {
    return alone(() -> mount.call(radio -> List.copyOf(radio.poll())));
  }

  /** Sends one cycle's commands; throws a {@link StageFailure} if the radio fails or is down. */
  public void send(List<RobotCommand> commands) {
    stops = commands.stream().map(command -> RobotCommand.stop(command.id())).toList();
    alone(
        () ->
            mount.call(
                radio -> {
                  current = radio;
                  radio.send(commands);
                  return radio;
                }));
    if (mount.reported().level() == Status.Level.ERROR) {
      // Braking meanwhile makes the robots start from rest when the link is back.
      throw new StageFailure("the radio is down");
    }
  }

  /** Tells whether this setup, with the plugins that are there now, needs another radio. */
  public boolean outdated(Setup setup) {
    return mount.wouldChange(setup);
  }

  /** Lets the old radio send a last stop and release its port, and takes up the setup's. */
  public void swap(Setup setup) {
    alone(
        () -> {
          sendStop(current);
          current = null;
          mount.follow(setup);
          interlock.radioStarted(simulated());
          return mount;
        });
  }

  /**
   * Sends a stop from the watchdog's thread. If the radio itself is what hangs, a second one of its
   * kind is tried; that fails for one that needs the same port.
   */
  public void stopFromOutside() {
    if (tryLock(spareTried ? 0 : PATIENCE_MILLIS)) {
      try {
        sendStop(current);
      } finally {
        lock.unlock();
      }
    } else if (current != null) {
      if (!spareTried) {
        spareTried = true;
        spare = mount.spare().orElse(null);
      }
      sendStop(spare);
    }
  }

  /** Tells, from the watchdog's thread, that a hang is over. */
  public void releaseSpare() {
    RadioTransport used = spare;
    spare = null;
    spareTried = false;
    if (used != null) {
      despiteFaults(used::close);
    }
  }

  /** Sends a last stop and releases the radio for good, unless it hangs. Any thread. */
  public void close() {
    closed = true;
    if (tryLock(10 * PATIENCE_MILLIS)) {
      try {
        sendStop(current);
        current = null;
        mount.close();
      } finally {
        lock.unlock();
      }
    }
  }

  /** A radio that the program supplies itself, as a match does, is no plugin and is simulated. */
  private boolean simulated() {
    return mount
        .factory()
        .map(factory -> !(factory instanceof RadioTransportFactory radio) || radio.simulated())
        .orElse(false);
  }

  private boolean tryLock(long millis) {
    try {
      return lock.tryLock() || lock.tryLock(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private <R> R alone(Supplier<R> action) {
    lock.lock();
    try {
      if (closed) {
        throw new StageFailure("the radio is closed");
      }
      return action.get();
    } finally {
      lock.unlock();
    }
  }

  private void sendStop(@Nullable RadioTransport radio) {
    if (radio != null) {
      despiteFaults(() -> radio.send(stops));
    }
  }

  private static void despiteFaults(Runnable action) {
    try {
      action.run();
    } catch (Exception | Error e) {
      // A broken radio is reported by the cycle. Here it must only not end the stopping.
    }
  }
}
