package org.pitchwork.benchmarks.driving;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.api.world.World;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/**
 * Blue robots under orders, on a Division A field with noisy cameras and 50 ms from a picture to
 * the command that answers it.
 */
public final class Drill implements AutoCloseable {
  /** The simulator's settings. */
  public static final Settings CONDITIONS =
      Settings.defaults()
          .with(SimSettings.VISION_DELAY, 0.04)
          .with(SimSettings.COMMAND_DELAY, 0.01);

  /** Seconds that the tracker gets to see the robots before they move. */
  private static final double LOOKING = 0.5;

  private static final List<Plugin> SHIPPED = ClasspathPlugins.load();

  private final Match match;
  private final Map<Integer, Function<World, Intent>> orders = new TreeMap<>();
  private final Map<Integer, Vec2> goals = new TreeMap<>();
  private final List<Runnable> eachFrame = new ArrayList<>();
  private int opponents;

  /** Takes the team's setup as the text of a setup file. */
  public Drill(String setup, Settings conditions, long seed) {
    Plugins plugins = Plugins.of(SHIPPED);
    plugins.add(
        new Orders(
            (world, robot) ->
                orders.getOrDefault(robot.id(), unused -> Intent.stand()).apply(world)));
    match = new Match(Division.A, conditions, seed);
    match.join(
        TeamColor.BLUE, Setup.parse(setup, plugins).with(SetupKeys.TREE, Orders.TREE), plugins);
    match.referee().setAutomatic(false);
    match.simulator().place(Ball.restingAt(new Vec2(5.9, 4.4)));
  }

  public Match match() {
    return match;
  }

  /** Adds a robot of ours that is to drive to a goal. */
  public Drill send(Vec2 from, Vec2 to) {
    return send(from, to, world -> Intent.moveTo(new Pose(to, Rotation.ZERO)));
  }

  /** Adds a robot of ours with orders of its own, which should take it to {@code end}. */
  public Drill send(Vec2 from, Vec2 end, Function<World, Intent> order) {
    int id = orders.size();
    place(TeamColor.BLUE, id, from);
    orders.put(id, order);
    goals.put(id, end);
    return this;
  }

  /** Adds an opponent, which stands unless it is driven. */
  public Drill opponent(Vec2 at) {
    place(TeamColor.YELLOW, opponents++, at);
    return this;
  }

  public Drill everyFrame(Runnable action) {
    eachFrame.add(action);
    return this;
  }

  private void place(TeamColor team, int id, Vec2 at) {
    match.simulator().place(new Robot(team, id, new Pose(at, Rotation.ZERO), Twist.ZERO));
  }

  /** Plays until every robot has stood within {@code tolerance} of its goal for a while. */
  public Outcome run(double mostSeconds, double tolerance) {
    match.play(LOOKING);
    match.referee().give(RefereeCommand.FORCE_START);
    var outcome = new Outcome(match, goals, tolerance);
    while (match.time() < LOOKING + mostSeconds && !outcome.isSettled()) {
      eachFrame.forEach(Runnable::run);
      outcome.step();
    }
    return outcome;
  }

  @Override
  public void close() {
    match.close();
  }
}
