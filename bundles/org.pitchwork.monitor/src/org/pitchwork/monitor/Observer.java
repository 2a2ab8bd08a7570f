package org.pitchwork.monitor;

import org.pitchwork.tree.Status;

/** Hears of a program's runs, on the thread that reads them. */
public interface Observer {
  /** Hears nothing. */
  Observer NONE = new Observer() {};

  default void began(RemoteTree tree) {}

  default void changed(Transition transition, Status before) {}
}
