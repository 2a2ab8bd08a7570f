package org.pitchwork.runtime.safety;

import java.util.Optional;

/** The operator's switches. No plugin can reach them. Safe on any thread. */
public final class Interlock {
  private boolean simulated = true;
  private boolean stopped;
  private boolean armed = true;
  private boolean kickerArmed = true;

  /** Stops all robots until {@link #release}, whatever else changes meanwhile. */
  public synchronized void emergencyStop() {
    stopped = true;
    disarm();
  }

  /** Ends an emergency stop. Real robots stay disarmed, so this alone never starts them. */
  public synchronized void release() {
    if (stopped) {
      stopped = false;
      radioStarted(simulated);
    }
  }

  /** Lets the robots drive and dribble. Returns false, and does nothing, in an emergency stop. */
  public synchronized boolean arm() {
    armed = !stopped;
    return armed;
  }

  /** Lets the kickers charge and fire. Returns false, and does nothing, unless armed. */
  public synchronized boolean armKicker() {
    kickerArmed = armed;
    return kickerArmed;
  }

  public synchronized void disarmKicker() {
    kickerArmed = false;
  }

  /** Disarms the robots and their kickers. */
  public synchronized void disarm() {
    armed = false;
    kickerArmed = false;
  }

  public synchronized boolean isEmergencyStopped() {
    return stopped;
  }

  public synchronized boolean isArmed() {
    return armed;
  }

  public synchronized boolean isKickerArmed() {
    return kickerArmed;
  }

  /** Sets the switches for a new radio: one that may reach real robots starts disarmed. */
  synchronized void radioStarted(boolean onlySimulated) {
    simulated = onlySimulated;
    armed = simulated && !stopped;
    kickerArmed = armed;
  }

  synchronized boolean isSimulated() {
    return simulated;
  }

  /** Returns why the operator holds the robots, if so. */
  synchronized Optional<String> hold() {
    if (stopped) {
      return Optional.of("emergency stop");
    }
    return armed ? Optional.empty() : Optional.of("disarmed");
  }
}
