package org.pitchwork.benchmarks.planning;

import org.pitchwork.cli.plan.Scene;

/** A planner in a comparison. */
interface Entrant {
  String name();

  /** Plans a scene afresh several times. The scene must know its shortest length. */
  void run(Scene scene, int runs, Tally tally);
}
