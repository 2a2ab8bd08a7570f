package org.pitchwork.match.outside;

import java.util.OptionalDouble;
import org.pitchwork.runtime.setup.Setup;

/** A team that can be entered in a match: a setup of ours, or another program. */
public sealed interface Contender {
  /** Returns what the referee calls it. */
  String name();

  /** A team that plays in this process. */
  record Ours(String name, Setup setup) implements Contender {}

  /**
   * A program that plays over the league's protocols.
   *
   * @param lockStep whether it takes its time from vision, and answers each instant once
   * @param dribblerSpeed the rpm that it sends for full grip, if not the usual
   * @param warmUp the seconds that it needs to start
   */
  record Outside(
      String name, Program program, boolean lockStep, OptionalDouble dribblerSpeed, double warmUp)
      implements Contender {}
}
