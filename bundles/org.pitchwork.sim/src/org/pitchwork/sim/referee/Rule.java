package org.pitchwork.sim.referee;

import java.util.List;

/** Watches for one kind of event. A rule lives for one command, so it never has to forget. */
interface Rule {
  /** The seconds that robots get to obey a command. */
  double GRACE = 2;

  /** Looks at a frame and makes its calls. The referee drops repeats within the grace time. */
  void judge(Scene scene);

  /** Returns every rule, new. Fouls come first, since one can undo a goal in the same frame. */
  static List<Rule> all() {
    return List.of(
        new BallSpeedRule(),
        new CrashRule(),
        new DefenseAreaRule(),
        new DoubleTouchRule(),
        new DribblingRule(),
        new PushingRule(),
        new HoldingRule(),
        new BallOutRule(),
        new ProgressRule(),
        new PenaltyRule(),
        new EarlyTouchRule(),
        new StoppageRule(),
        new DistanceRule(),
        new PlacementRule());
  }
}
