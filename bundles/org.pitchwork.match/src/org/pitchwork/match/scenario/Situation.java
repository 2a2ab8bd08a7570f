package org.pitchwork.match.scenario;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.Lineup;
import org.pitchwork.sim.settings.Division;

/**
 * A test of the whole stack in the simulator, in vision's axes with blue's goal at -x:
 *
 * <pre>{@code
 * new Situation()
 *     .team(BLUE, Setup.DEFAULT)
 *     .robot(BLUE, 1, 0, 0, 0)
 *     .ball(2, 1)
 *     .command("force-start")
 *     .always("no foul by blue")
 *     .eventually("goal by blue")
 *     .within(8)
 *     .run(plugins)
 *     .verify();
 * }</pre>
 *
 * <p>The teams first get {@link #WARM_UP} to see the field, halted and with everything at rest.
 * Times given here count from then. A situation can be run many times.
 */
public final class Situation {
  /** In seconds. */
  public static final double WARM_UP = 0.5;

  record Step(double time, Consumer<Match> action) {}

  record Check(String name, Predicate<Match> test) {}

  final Map<TeamColor, Setup> teams = new EnumMap<>(TeamColor.class);
  final List<Robot> robots = new ArrayList<>();
  final List<Consumer<Match>> preparations = new ArrayList<>();
  final List<Step> steps = new ArrayList<>();
  final List<Check> always = new ArrayList<>();
  final List<Check> eventually = new ArrayList<>();
  final List<Check> atEnd = new ArrayList<>();
  Division division = Division.B;
  Settings simulator = Settings.defaults();
  Ball ball = Ball.restingAt(Vec2.ZERO);
  TeamColor positiveHalf = TeamColor.YELLOW;
  double duration = 10;
  long seed = 1;

  public Situation division(Division newDivision) {
    division = newDivision;
    return this;
  }

  /** Sets the simulator's settings; they are realistic unless this says otherwise. */
  public Situation simulator(Settings settings) {
    simulator = settings;
    return this;
  }

  public Situation seed(long newSeed) {
    seed = newSeed;
    return this;
  }

  public long seed() {
    return seed;
  }

  /** Says whose goal is at +x, before any {@link #lineup}; yellow's unless told. */
  public Situation positiveHalf(TeamColor color) {
    positiveHalf = color;
    return this;
  }

  public Situation keeper(TeamColor color, int id) {
    return prepare(match -> match.referee().setKeeper(color, id));
  }

  /** Lets a team drive one colour. Robots without a team stand still. */
  public Situation team(TeamColor color, Setup setup) {
    teams.put(color, setup);
    return this;
  }

  /** Places a standing robot, in metres and radians. Robot 0 is the keeper unless told. */
  public Situation robot(TeamColor color, int id, double x, double y, double heading) {
    return robot(new Robot(color, id, Pose.of(x, y, heading), Twist.ZERO));
  }

  public Situation robot(Robot robot) {
    robots.add(robot);
    return this;
  }

  /** Places a full team of the division as before a match. */
  public Situation lineup(TeamColor color) {
    robots.addAll(Lineup.of(division, color, positiveHalf));
    return this;
  }

  public Situation ball(double x, double y) {
    return ball(x, y, 0, 0);
  }

  /** Places a ball that has just been kicked, in m and m/s. */
  public Situation ball(double x, double y, double vx, double vy) {
    return ball(Ball.restingAt(new Vec2(x, y)).kicked(new Vec2(vx, vy), 0));
  }

  public Situation ball(Ball newBall) {
    ball = newBall;
    return this;
  }

  /** Does something before the teams see anything, such as adding a listener. */
  public Situation prepare(Consumer<Match> action) {
    preparations.add(action);
    return this;
  }

  /** Lets the referee stop and restart play. Without this it only notes what it sees. */
  public Situation automaticReferee() {
    return prepare(match -> match.referee().setAutomatic(true));
  }

  /** Gives a command at the start. */
  public Situation command(RefereeCommand command) {
    return at(0, match -> match.referee().give(command));
  }

  /** Gives a command in words, such as "free-kick blue" or "at 3 normal-start". */
  public Situation command(String phrase) {
    steps.add(Commands.parse(phrase));
    return this;
  }

  /** Does something to the match after that many seconds. */
  public Situation at(double seconds, Consumer<Match> action) {
    steps.add(new Step(seconds, action));
    return this;
  }

  /** States what must hold in every frame, in words such as "no foul by blue". */
  public Situation always(String phrase) {
    return always(phrase, Conditions.parse(phrase));
  }

  public Situation always(String name, Predicate<Match> test) {
    always.add(new Check(name, test));
    return this;
  }

  /** States what must hold in some frame. The run ends when all of these have held. */
  public Situation eventually(String phrase) {
    return eventually(phrase, Conditions.parse(phrase));
  }

  public Situation eventually(String name, Predicate<Match> test) {
    eventually.add(new Check(name, test));
    return this;
  }

  /** States what must hold in the last frame. The run then always takes its whole time. */
  public Situation atEnd(String phrase) {
    return atEnd(phrase, Conditions.parse(phrase));
  }

  public Situation atEnd(String name, Predicate<Match> test) {
    atEnd.add(new Check(name, test));
    return this;
  }

  /** Sets the most seconds to run; 10 unless told. */
  public Situation within(double seconds) {
    duration = seconds;
    return this;
  }

  /**
   * Returns the situation set up and ready for its first step, for those who step it themselves.
   */
  public Trial start(Plugins plugins) {
    return new Trial(this, plugins);
  }

  /** Runs until everything is decided. */
  public Outcome run(Plugins plugins) {
    try (Trial trial = start(plugins)) {
      while (!trial.isDecided()) {
        trial.step();
      }
      return trial.outcome();
    }
  }
}
