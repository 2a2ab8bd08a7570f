package org.pitchwork.ui.session;

import java.util.List;
import org.pitchwork.api.stage.Status;
import org.pitchwork.runtime.safety.Interlock;

/**
 * The emergency stop and the arming switches of whatever runs. They act at once, from any thread,
 * and an emergency stop outlasts a change of run.
 */
public final class Switches {
  private final Journal journal;
  private List<Interlock> interlocks = List.of();
  private boolean real;
  private boolean stopped;

  Switches(Journal journal) {
    this.journal = journal;
  }

  public synchronized void emergencyStop() {
    interlocks.forEach(Interlock::emergencyStop);
    if (!stopped) {
      stopped = true;
      journal.add(Status.Level.WARNING, "safety", "emergency stop; choose Release to end it");
    }
  }

  /** Ends an emergency stop. Real robots stay disarmed. */
  public synchronized void release() {
    if (stopped) {
      stopped = false;
      interlocks.forEach(Interlock::release);
      journal.note("safety", "emergency stop released");
    }
  }

  public synchronized boolean isStopped() {
    return stopped;
  }

  /** Tells whether commands go out over a radio, so that arming matters. */
  public synchronized boolean needsArming() {
    return real && !interlocks.isEmpty();
  }

  /** Tells whether robots outside the built-in simulator may move. */
  public synchronized boolean isArmed() {
    return real && interlocks.stream().anyMatch(Interlock::isArmed);
  }

  public synchronized boolean isKickerArmed() {
    return real && interlocks.stream().anyMatch(Interlock::isKickerArmed);
  }

  /** Arms or disarms robots outside the built-in simulator; arming fails in an emergency stop. */
  public synchronized void setArmed(boolean armed) {
    if (real && armed != isArmed()) {
      interlocks.forEach(armed ? Interlock::arm : Interlock::disarm);
      journal.note("safety", isArmed() ? "armed" : "disarmed");
    }
  }

  public synchronized void setKickerArmed(boolean armed) {
    if (real) {
      interlocks.forEach(armed ? Interlock::armKicker : Interlock::disarmKicker);
    }
  }

  /** Takes over the switches of a run that has not started yet. */
  synchronized void connect(Run run) {
    interlocks = run.interlocks();
    real = run.mode == Mode.LIVE || run.mode == Mode.BENCH;
    if (stopped) {
      interlocks.forEach(Interlock::emergencyStop);
    }
  }
}
