package org.pitchwork.core.plugin;

/** The only source of time for trees and stages, so that simulations and replays repeat. */
@FunctionalInterface
public interface Clock {
  /** Returns seconds since an arbitrary start. Never goes back. Safe to call from any thread. */
  double now();
}
