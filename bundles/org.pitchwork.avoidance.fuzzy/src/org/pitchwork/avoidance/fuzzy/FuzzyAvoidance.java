package org.pitchwork.avoidance.fuzzy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.control.AvoidanceController;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.control.Surroundings;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Segment;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.motion.support.follow.Approach;
import org.pitchwork.motion.support.follow.RuleSource;
import org.pitchwork.motion.support.follow.Steering;

/**
 * Near the goal it drops the path, heads for the goal, and turns aside by fuzzy rules for what is
 * in the way. It takes every obstacle to stand still.
 */
final class FuzzyAvoidance implements AvoidanceController {
  static final Setting<Double> TAKEOVER =
      Setting.number("takeover", 100, "How near the goal it takes over from the planner's path.")
          .unit("m")
          .range(0, 1000);
  static final Setting<Double> SPEED =
      Setting.number("speed", 1.5, "The top speed once it has taken over.")
          .unit("m/s")
          .range(0.05, 10);
  static final Setting<Double> MARGIN =
      Setting.number("safety-margin", 0.08, "From the tight to the safety boundary.")
          .unit("m")
          .range(0.005, 1);
  static final Setting<Double> SIGHT =
      Setting.number("sight", 1, "How far away it heeds an obstacle.").unit("m").range(0.1, 10);
  static final List<Setting<?>> SETTINGS =
      List.of(TAKEOVER, SPEED, MARGIN, SIGHT, RuleSource.RULES);

  /** Seconds allowed for the brakes to bite, and metres to be left over after braking. */
  private static final double REACTION = 0.05;

  private static final double SPARE = 0.02;

  private final double takeover;
  private final double topSpeed;
  private final double margin;
  private final double sight;
  private final TurnRules rules;
  private final Layer layer;

  FuzzyAvoidance(StageContext context, TurnRules rules) {
    takeover = context.settings().get(TAKEOVER);
    topSpeed = context.settings().get(SPEED);
    margin = context.settings().get(MARGIN);
    sight = context.settings().get(SIGHT);
    this.rules = rules;
    layer = context.layer("fuzzy-type2/boundaries");
  }

  @Override
  public Twist avoid(MotionRequest request, Twist wanted) {
    Surroundings around = request.surroundings();
    Vec2 position = request.pose().position();
    var obstacles = new ArrayList<Shape>(around.keepOuts());
    around.others().stream()
        .filter(other -> !other.contested())
        .forEach(other -> obstacles.add(other.body()));
    // The way out of a keep-out is the planner's business.
    boolean trespassing = around.keepOuts().stream().anyMatch(area -> area.contains(position));
    Vec2 velocity =
        trespassing || position.distanceTo(request.path().goal()) > takeover
            ? wanted.linear()
            : steer(request, obstacles, wanted.linear());
    if (!trespassing && !canStop(request, obstacles, velocity)) {
      velocity = Steering.towards(request, Twist.ZERO).linear();
      layer.label(position, "braking", Color.RED);
    }
    return new Twist(velocity, wanted.angular());
  }

  private Vec2 steer(MotionRequest request, List<Shape> obstacles, Vec2 wanted) {
    Vec2 position = request.pose().position();
    Vec2 way = request.path().goal().minus(position);
    Optional<Silhouette> blocking = Silhouette.inTheWay(look(request, obstacles));
    double speed =
        Math.min(topSpeed, Approach.DEFAULT.speedToStop(way.length(), request.limits().braking()));
    Vec2 wished = way.withLength(speed);
    if (blocking.isEmpty()) {
      rules.forgetSide();
      if (request.path().points().size() == 2) {
        wished = wanted.limited(topSpeed);
      }
    } else {
      double turn =
          rules.turn(
              open(request, blocking.get().left(), 1), open(request, blocking.get().right(), -1));
      wished = wished.rotated(Rotation.of(turn));
      layer.arrow(position, position.plus(wished.withLength(sight / 2)), Color.CYAN);
    }
    return Steering.towards(request, new Twist(wished, 0)).linear();
  }

  private List<Silhouette> look(MotionRequest request, List<Shape> obstacles) {
    Vec2 position = request.pose().position();
    Vec2 goal = request.path().goal();
    double radius = request.surroundings().radius();
    var seen = new ArrayList<Silhouette>();
    for (Shape obstacle : obstacles) {
      // The safety boundary gives way to a goal that lies within it.
      double room = Math.max(0, Math.min(margin, obstacle.distanceTo(goal) - radius - SPARE / 2));
      double distance = obstacle.distanceTo(position) - radius - room;
      boolean inTheLine = obstacle.distanceTo(new Segment(position, goal)) < radius + room;
      Silhouette silhouette =
          Silhouette.of(obstacle, position, goal.minus(position).direction(), radius, room);
      boolean behindGoal =
          !inTheLine && silhouette.left().safe() > 0 && silhouette.right().safe() > 0;
      if (distance < Math.min(sight, position.distanceTo(goal)) && !behindGoal) {
        seen.add(silhouette);
        if (obstacle instanceof Circle body) {
          layer.outline(new Circle(body.centre(), body.radius() + radius), Color.RED);
          layer.outline(new Circle(body.centre(), body.radius() + radius + room), Color.ORANGE);
        }
      }
    }
    return seen;
  }

  /** Closes a side that leads out of bounds. */
  private static Boundary open(MotionRequest request, Boundary side, int sign) {
    Vec2 position = request.pose().position();
    Vec2 way = request.path().goal().minus(position).rotated(Rotation.of(sign * side.safe()));
    return request.surroundings().bounds().contains(position.plus(way.withLength(side.distance())))
        ? side
        : Boundary.CLOSED;
  }

  /** Tells whether the robot could still brake clear of everything from this velocity. */
  private static boolean canStop(MotionRequest request, List<Shape> obstacles, Vec2 velocity) {
    Vec2 position = request.pose().position();
    double seconds = REACTION + velocity.length() / (2 * request.limits().braking());
    var braking = new Segment(position, position.plus(velocity.times(seconds)));
    double clearance = request.surroundings().radius() + SPARE * Math.min(1, velocity.length());
    for (Shape obstacle : obstacles) {
      if (obstacle.distanceTo(braking)
          < Math.min(clearance, obstacle.distanceTo(position) - SPARE / 10)) {
        return false;
      }
    }
    return true;
  }
}
