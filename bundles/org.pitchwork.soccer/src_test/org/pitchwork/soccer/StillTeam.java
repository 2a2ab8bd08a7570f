package org.pitchwork.soccer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.behaviour.Progress;
import org.pitchwork.api.behaviour.Team;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.api.world.World;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.analysis.Situation;

/** A Division B field on which things stay where they are put, for tests of the analysis. */
public final class StillTeam implements Team {
  public final Situation situation = new Situation(this, Settings.defaults());
  private final List<Robot> ours = new ArrayList<>();
  private final List<Robot> theirs = new ArrayList<>();
  private Ball ball = Ball.restingAt(Vec2.ZERO);
  private double time;

  public StillTeam our(int id, double x, double y) {
    return put(ours, new Robot(TeamColor.BLUE, id, Pose.of(x, y, 0), Twist.ZERO));
  }

  public StillTeam their(int id, double x, double y) {
    return put(theirs, new Robot(TeamColor.YELLOW, id, Pose.of(x, y, Math.PI), Twist.ZERO));
  }

  /** Puts down an opponent that is seen to be running. */
  public StillTeam their(int id, Vec2 position, Vec2 velocity) {
    return put(
        theirs,
        new Robot(TeamColor.YELLOW, id, Pose.facing(position, Vec2.ZERO), new Twist(velocity, 0)));
  }

  public StillTeam ball(Ball newBall) {
    ball = newBall;
    return this;
  }

  public StillTeam after(double seconds) {
    time += seconds;
    return this;
  }

  private StillTeam put(List<Robot> team, Robot robot) {
    team.removeIf(other -> other.id() == robot.id());
    team.add(robot);
    team.sort(Comparator.comparingInt(Robot::id));
    return this;
  }

  @Override
  public World world() {
    GameState game = GameState.of(GameState.Phase.RUNNING, GameState.Owner.NEITHER);
    return new World(time, Field.DIVISION_B, Optional.of(ball), ours, theirs, game);
  }

  @Override
  public RobotSpec robot() {
    return RobotSpec.SSL;
  }

  @Override
  public void intend(int robotId, Intent intent) {
    throw new AssertionError("the analysis steers no robot");
  }

  @Override
  public void nameRole(int robotId, String role) {
    throw new AssertionError("the analysis names no role");
  }

  @Override
  public boolean waitsForAnotherTouch(int robotId) {
    return false;
  }

  @Override
  public Optional<Vec2> dribblingFrom(int robotId) {
    return Optional.empty();
  }

  @Override
  public Progress progress(int robotId) {
    return Progress.IDLE;
  }

  @Override
  public Layer layer(String name) {
    throw new AssertionError("the analysis draws nothing");
  }

  @Override
  public Gauge gauge(String name, String unit) {
    throw new AssertionError("the analysis publishes nothing");
  }
}
