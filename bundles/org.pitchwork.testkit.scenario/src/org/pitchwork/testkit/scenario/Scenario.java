package org.pitchwork.testkit.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.match.scenario.Outcome;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.testkit.classpath.ClasspathPlugins;

/**
 * A situation on a Division B field, in metres and radians, with blue's goal at -x:
 *
 * <pre>{@code
 * new Scenario(new MyPlannerFactory())
 *     .team(BLUE, "planner.use = 'mine'")
 *     .robot(BLUE, 1, -2, 0, 0)
 *     .ball(2, 1)
 *     .command("force-start")
 *     .always("no foul by blue")
 *     .eventually("goal by blue")
 *     .verify();
 * }</pre>
 *
 * <p>Commands and conditions are the phrases of scenario files. The product's bundles must be on
 * the class path.
 */
public final class Scenario {
  private final Plugins plugins = Plugins.of(ClasspathPlugins.load());
  private final Situation situation = new Situation();
  private Optional<Path> picture = Optional.empty();

  /** Begins a scenario with the product's plugins and these. */
  public Scenario(Plugin... own) {
    List.of(own).forEach(plugins::add);
  }

  /** Lets a team drive one colour, given the text of its setup file. Other robots stand still. */
  public Scenario team(TeamColor color, String setup) {
    situation.team(color, Setup.parse(setup, plugins));
    return this;
  }

  /** Places a standing robot. Robot 0 is the keeper. */
  public Scenario robot(TeamColor color, int id, double x, double y, double heading) {
    situation.robot(color, id, x, y, heading);
    return this;
  }

  /** Places a whole team as before a match. */
  public Scenario lineup(TeamColor color) {
    situation.lineup(color);
    return this;
  }

  public Scenario ball(double x, double y) {
    return ball(x, y, 0, 0);
  }

  /** Places a ball that has just been kicked, in m and m/s. */
  public Scenario ball(double x, double y, double vx, double vy) {
    situation.ball(x, y, vx, vy);
    return this;
  }

  /** Has the referee say something, such as "force-start" or "at 3 free-kick blue". */
  public Scenario command(String phrase) {
    situation.command(phrase);
    return this;
  }

  /** States what must hold in every frame, such as "no foul by blue". */
  public Scenario always(String phrase) {
    situation.always(phrase);
    return this;
  }

  /** States what must hold in some frame. The run ends when all of these have held. */
  public Scenario eventually(String phrase) {
    situation.eventually(phrase);
    return this;
  }

  /** States what must hold in the last frame. The run then takes its whole time. */
  public Scenario atEnd(String phrase) {
    situation.atEnd(phrase);
    return this;
  }

  /** Sets the most simulated seconds to run; 10 unless told. */
  public Scenario within(double seconds) {
    situation.within(seconds);
    return this;
  }

  /** Chooses the cameras' noise and every stage's random source. */
  public Scenario seed(long seed) {
    situation.seed(seed);
    return this;
  }

  /** Has the run drawn as an SVG picture, whether it holds or not. */
  public Scenario plot(Path file) {
    picture = Optional.of(file);
    return this;
  }

  /** Runs it, and throws an {@link AssertionError} that tells what happened unless all held. */
  public void verify() {
    Outcome outcome = situation.run(plugins);
    picture.ifPresent(outcome::plot);
    outcome.verify();
  }
}
