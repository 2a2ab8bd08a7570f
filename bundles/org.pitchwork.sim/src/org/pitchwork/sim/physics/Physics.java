package org.pitchwork.sim.physics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.settings.PhysicsSettings;

/** Robots, a ball and walls, moved in small steps. It knows nothing of the game. */
public final class Physics implements Ground {
  /** The most metres that the ball moves between two tests for contact. */
  private static final double BALL_STRIDE = 0.008;

  private static final int MOST_STRIDES = 32;

  /** Parting two robots can press one into a third, so a crowd needs several passes. */
  private static final int MOST_PASSES = 3;

  /** An array, since iterating a list here took a third of the simulator's time. */
  private final Wall[] walls;

  private final Chassis chassis;
  private final BallBody ball;
  private final BallHandling handling;
  private final List<RobotBody> robots = new ArrayList<>();
  private final List<Contact> contacts = new ArrayList<>();
  private boolean dribbled;
  private boolean backwards;

  /**
   * Makes an empty floor with the ball at the origin.
   *
   * @param kickers gives the factor on the kick gains of the robots with an id
   */
  public Physics(
      List<Wall> walls,
      Chassis chassis,
      Settings settings,
      IntToDoubleFunction kickers,
      RandomGenerator random) {
    this.walls = walls.toArray(Wall[]::new);
    this.chassis = chassis.withMotors(settings);
    this.ball = new BallBody(PhysicsSettings.carpet(settings));
    this.handling = new BallHandling(ball, settings, kickers, random);
  }

  @Override
  public void place(Robot robot) {
    if (robot.id() < 0 || robot.id() >= Robot.ID_COUNT) {
      throw new IllegalArgumentException("no robot can have the id " + robot.id());
    }
    if (!robot.pose().isFinite() || !robot.velocity().isFinite()) {
      throw new IllegalArgumentException("not a finite state: " + robot);
    }
    remove(robot.team(), robot.id());
    robots.add(new RobotBody(robot, chassis));
    robots.sort(Comparator.<RobotBody, TeamColor>comparing(r -> r.team).thenComparing(r -> r.id));
  }

  /** Puts the ball somewhere, at rest or moving. The carpet stays the simulator's own. */
  @Override
  public void place(Ball newBall) {
    if (!newBall.position().isFinite()
        || !Double.isFinite(newBall.speed() + newBall.height() + newBall.climb())) {
      throw new IllegalArgumentException("not a finite state: " + newBall);
    }
    ball.set(newBall);
    dribbled = false;
  }

  @Override
  public void remove(TeamColor team, int id) {
    robots.removeIf(robot -> robot.team == team && robot.id == id);
  }

  /** Draws the ball to a spot and holds it there, until the spot is empty. */
  public void pullBall(Optional<Vec2> spot) {
    ball.pulledTo = spot.orElse(null);
  }

  /** Draws a robot to a pose whatever its commands, until the pose is empty or it is placed. */
  public void pullRobot(TeamColor team, int id, Optional<Pose> pose) {
    for (RobotBody robot : robots) {
      if (robot.team == team && robot.id == id) {
        robot.pulledTo = pose.orElse(null);
      }
    }
  }

  /** Gives a robot a command, and returns its reply if it is on the floor. */
  public Optional<RobotFeedback> command(TeamColor team, RobotCommand command) {
    for (RobotBody robot : robots) {
      if (robot.team == team && robot.id == command.id()) {
        robot.obey(command);
        return Optional.of(new RobotFeedback(robot.id, robot.sensesBall));
      }
    }
    return Optional.empty();
  }

  /** Moves everything on by a few milliseconds. */
  public void step(double seconds) {
    for (RobotBody robot : robots) {
      robot.drive(seconds);
    }
    for (int pass = 0; pass < MOST_PASSES && collideRobots(pass == 0); pass++) {
      robots.forEach(this::keepOffWalls);
    }
    int strides = (int) Math.min(MOST_STRIDES, ball.velocity.length() * seconds / BALL_STRIDE + 1);
    for (int i = 0; i < strides; i++) {
      moveBall(seconds / strides);
    }
    for (RobotBody robot : robots) {
      handling.block(robot);
      keepOffWalls(robot);
    }
  }

  /** Returns the present state, without touches or contacts. */
  public Truth peek(double time) {
    return new Truth(time, ball.state(), robots(), List.of(), List.of());
  }

  /** Returns the present state, with the touches and contacts since the last call. */
  public Truth takeFrame(double time) {
    var truth = new Truth(time, ball.state(), robots(), handling.takeTouches(), contacts);
    contacts.clear();
    return truth;
  }

  @Override
  public List<Robot> robots() {
    var states = new ArrayList<Robot>(robots.size());
    for (RobotBody robot : robots) {
      states.add(robot.state());
    }
    return states;
  }

  /** Parts overlapping robots, and tells whether there were any. */
  private boolean collideRobots(boolean report) {
    boolean any = false;
    for (int i = 0; i < robots.size(); i++) {
      RobotBody first = robots.get(i);
      for (int j = i + 1; j < robots.size(); j++) {
        RobotBody second = robots.get(j);
        if (first.overlaps(second)) {
          if (report && first.team != second.team) {
            contacts.add(new Contact(first.state(), second.state()));
          }
          first.collide(second, first.gapTo(second));
          any = true;
        }
      }
    }
    return any;
  }

  private void moveBall(double seconds) {
    ball.move(seconds, dribbled);
    dribbled = false;
    // Whoever acts last wins a duel, so the order turns round each time.
    backwards = !backwards;
    for (int i = 0; i < robots.size(); i++) {
      dribbled |= handling.handle(robots.get(backwards ? robots.size() - 1 - i : i), seconds);
    }
    for (Wall wall : walls) {
      if (ball.height < wall.height() && wall.mayReach(ball.position, Ball.RADIUS)) {
        Gap gap = wall.gapTo(ball.position);
        if (gap.distance() < Ball.RADIUS) {
          ball.position = ball.position.plus(gap.normal().times(Ball.RADIUS - gap.distance()));
          ball.bounce(gap.normal(), Vec2.ZERO, wall.bounce());
          ball.heldBy = null;
        }
      }
    }
  }

  private void keepOffWalls(RobotBody robot) {
    for (Wall wall : walls) {
      if (wall.mayReach(robot.position, robot.radius())) {
        Gap gap = wall.gapTo(robot.position);
        // The flat face gets nearer than the rim, which is how a ball is fetched from a wall.
        double depth = robot.chassis.extent(robot.toLocal(gap.normal().negated())) - gap.distance();
        if (depth > 0) {
          robot.backOut(gap.normal(), depth);
        }
      }
    }
  }
}
