package org.pitchwork.avoidance.trajectory;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.pitchwork.api.control.AvoidanceController;
import org.pitchwork.api.control.Forecast;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.motion.support.follow.Steering;

/**
 * Lets the controller drive while the trajectory ahead is free. Otherwise it tries swerves, and
 * takes the one with the least sum of time to the goal and risk. The search runs on from cycle to
 * cycle, so it needs few samples in each. Braking is always among them, and the risk of a contact
 * grows with our speed, so the robot brakes when nothing is safe.
 */
final class TrajectoryAvoidance implements AvoidanceController {
  /** A risk below this is not worth a search; above the second, it is worth a wide one. */
  private static final double NEGLIGIBLE = 0.05;

  private static final double ALARMING = 1.5;

  private static final int NEAR_SAMPLES = 4;
  private static final int FRESH_SAMPLES = 4;
  private static final int ALARM_SAMPLES = 32;

  /** Seconds by which a new swerve must beat the best so far. */
  private static final double GAIN = 0.01;

  private final Margins margins;
  private final RandomGenerator random;
  private final Layer triedLayer;
  private final Layer chosenLayer;
  private final Gauge riskGauge;
  private Trajectory chosen = new Trajectory();
  private Trajectory tried = new Trajectory();
  private Swerve swerve = Swerve.NONE;
  private Optional<Forecast> forecast = Optional.empty();

  TrajectoryAvoidance(StageContext context) {
    margins = Margins.of(context.settings());
    random = context.random();
    triedLayer = context.layer("trajectory/tried");
    chosenLayer = context.layer("trajectory/chosen");
    riskGauge = context.gauge("trajectory/risk", "s");
  }

  @Override
  public Twist avoid(MotionRequest request, Twist wanted) {
    Swerve before = swerve.after(request.period());
    var choice = new Choice(request, wanted.linear());
    if (choice.risk > NEGLIGIBLE) {
      choice.search(before);
    }
    Forecast plan = chosen.toForecast(choice.rollout.stepSeconds);
    forecast = Optional.of(plan);
    riskGauge.set(choice.risk);
    chosenLayer.line(plan.positions(), choice.risk > ALARMING ? Color.RED : Color.GREEN);
    if (swerve.equals(Swerve.NONE)) {
      return wanted;
    }
    Vec2 wish = choice.rollout.wish(choice.velocity, swerve);
    return new Twist(Steering.towards(request, new Twist(wish, 0)).linear(), wanted.angular());
  }

  @Override
  public Optional<Forecast> forecast() {
    return forecast;
  }

  /** One cycle's search. It starts with the controller's wish as the best. */
  private final class Choice {
    private final MotionRequest request;
    private final Rollout rollout;
    private final Hazards hazards;
    private final Vec2 velocity;
    private double risk;
    private double cost;

    Choice(MotionRequest request, Vec2 wanted) {
      this.request = request;
      rollout = new Rollout(request);
      hazards = new Hazards(request, margins, rollout.stepSeconds);
      velocity = Steering.present(request).linear();
      swerve = Swerve.NONE;
      double arrival = rollout.drive(wanted, swerve, chosen, Double.POSITIVE_INFINITY);
      risk = hazards.cost(chosen, Double.POSITIVE_INFINITY);
      cost = arrival + risk;
    }

    void search(Swerve before) {
      if (!before.equals(Swerve.NONE)) {
        consider(before);
      }
      double top = request.limits().speed();
      consider(new Swerve(Vec2.ZERO, rollout.longestSwerve(), 0));
      consider(Swerve.atPace(top * random.nextDouble(0.1, 1)));
      for (int i = 0; i < FRESH_SAMPLES || (risk > ALARMING && i < ALARM_SAMPLES); i++) {
        double seconds = rollout.longestSwerve() * random.nextDouble(0.1, 1);
        Vec2 change = inDisc(1.5 * request.limits().braking() * seconds);
        consider(withinLimits(velocity.plus(change), seconds, top * random.nextDouble(0.2, 2)));
      }
      for (int i = 0; i < NEAR_SAMPLES && !swerve.equals(Swerve.NONE); i++) {
        double size = random.nextDouble() / 4;
        consider(
            withinLimits(
                (swerve.seconds() > 0 ? swerve.velocity() : velocity).plus(inDisc(size * top)),
                swerve.seconds() + size * rollout.longestSwerve() * random.nextDouble(-1, 1),
                swerve.pace() + size * top * random.nextDouble(-1, 1)));
      }
    }

    private Swerve withinLimits(Vec2 wished, double seconds, double pace) {
      double top = request.limits().speed();
      return new Swerve(
          wished.limited(top),
          Math.max(0, Math.min(rollout.longestSwerve(), seconds)),
          Math.max(0, Math.min(top, pace)));
    }

    private Vec2 inDisc(double radius) {
      Vec2 point;
      do {
        point = new Vec2(random.nextDouble(-1, 1), random.nextDouble(-1, 1));
      } while (point.dot(point) > 1);
      return point.times(radius);
    }

    private void consider(Swerve candidate) {
      // One that is too slow even without a risk is driven to its end only to be drawn.
      boolean drawn = triedLayer.wanted();
      double tooLate = drawn ? Double.POSITIVE_INFINITY : cost - GAIN;
      double arrival = rollout.drive(velocity, candidate, tried, tooLate);
      double affordable = cost - GAIN - arrival;
      double candidateRisk = hazards.cost(tried, affordable);
      if (drawn) {
        triedLayer.line(
            tried.toForecast(rollout.stepSeconds).positions(), Color.GREY.withOpacity(0.4));
      }
      if (candidateRisk < affordable) {
        Trajectory spare = chosen;
        chosen = tried;
        tried = spare;
        swerve = candidate;
        risk = candidateRisk;
        cost = arrival + risk;
      }
    }
  }
}
