package org.pitchwork.ui.session;

import org.pitchwork.runtime.setup.Setup;

/** Stands in for a run that is starting, or that could not start. */
final class IdleRun extends Run {

  IdleRun(Mode mode, Journal journal, String trouble) {
    super(mode, journal);
    this.trouble = trouble;
  }

  @Override
  void loop() {}

  @Override
  boolean isRunning() {
    return false;
  }

  @Override
  boolean apply(Setup setup) {
    return false;
  }
}
