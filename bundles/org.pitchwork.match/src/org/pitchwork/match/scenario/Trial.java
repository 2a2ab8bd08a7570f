package org.pitchwork.match.scenario;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Twist;
import org.pitchwork.match.Match;
import org.pitchwork.match.plot.Trace;
import org.pitchwork.match.scenario.Situation.Check;
import org.pitchwork.match.scenario.Situation.Step;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.sim.Simulator;

/** One run of a {@link Situation}. */
public final class Trial implements AutoCloseable {
  private final Situation situation;
  private final Match match;
  private final Trace trace;
  private final Queue<Step> steps = new ArrayDeque<>();
  private final List<Check> awaited;
  private final List<String> broken = new ArrayList<>();

  Trial(Situation situation, Plugins plugins) {
    this.situation = situation;
    this.awaited = new ArrayList<>(situation.eventually);
    situation.steps.stream().sorted(Comparator.comparingDouble(Step::time)).forEach(steps::add);
    match = new Match(situation.division, situation.simulator, situation.seed);
    trace = Trace.of(match, Situation.WARM_UP).countingFrom(Situation.WARM_UP);
    situation.teams.forEach((color, setup) -> match.join(color, setup, plugins));
    match.referee().setPositiveHalf(situation.positiveHalf);
    situation.preparations.forEach(action -> action.accept(match));
    Simulator simulator = match.simulator();
    for (Robot robot : situation.robots) {
      simulator.place(new Robot(robot.team(), robot.id(), robot.pose(), Twist.ZERO));
    }
    simulator.place(Ball.restingAt(situation.ball.position()));
    match.play(Situation.WARM_UP);
    situation.robots.forEach(simulator::place);
    simulator.place(situation.ball);
  }

  public Match match() {
    return match;
  }

  /** Plays and checks one frame. */
  public void step() {
    while (!steps.isEmpty() && steps.element().time() < elapsed(match) + Simulator.FRAME / 2) {
      steps.remove().action().accept(match);
    }
    match.step();
    for (Check check : situation.always) {
      if (!check.test().test(match)) {
        broken.add(
            String.format(Locale.ROOT, "'%s' broke at %.2f s", check.name(), elapsed(match)));
      }
    }
    awaited.removeIf(check -> check.test().test(match));
  }

  /** Tells whether something has broken, all that is awaited has happened, or the time is up. */
  boolean isDecided() {
    return !broken.isEmpty()
        || match.isOverBy(Situation.WARM_UP + situation.duration)
        || (awaited.isEmpty() && !situation.eventually.isEmpty() && situation.atEnd.isEmpty());
  }

  /** Returns the verdict, as if the time were up now. */
  public Outcome outcome() {
    var failures = new ArrayList<>(broken);
    if (broken.isEmpty()) {
      awaited.forEach(check -> failures.add("'" + check.name() + "' never held"));
      situation.atEnd.stream()
          .filter(check -> !check.test().test(match))
          .forEach(check -> failures.add("'" + check.name() + "' did not hold at the end"));
    }
    return new Outcome(failures, elapsed(match), match, trace);
  }

  @Override
  public void close() {
    match.close();
  }

  /** Returns the seconds since the warm-up ended. */
  static double elapsed(Match match) {
    return match.time() - Situation.WARM_UP;
  }
}
