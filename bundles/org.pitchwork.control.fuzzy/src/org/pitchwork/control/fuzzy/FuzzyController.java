package org.pitchwork.control.fuzzy;

import java.util.List;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.motion.support.follow.FeedbackController;
import org.pitchwork.motion.support.follow.Rules;

/**
 * Rules give the speed from the way still to go, and the turn rate from the angle still to turn.
 */
final class FuzzyController extends FeedbackController {
  static final List<String> INPUTS = List.of("distance", "closing", "angle");

  private final Rules rules;
  private final int speed;
  private final int turn;

  // Named as in the rules, so that the workbench can show which of them fire.
  private final Gauge distance;
  private final Gauge closingSpeed;
  private final Gauge angle;

  FuzzyController(StageContext context, Rules rules) {
    super(context.layer("fuzzy/error"));
    this.rules = rules;
    speed = rules.output("speed");
    turn = rules.output("turn_rate");
    distance = context.gauge("fuzzy/distance", "m");
    closingSpeed = context.gauge("fuzzy/closing", "m/s");
    angle = context.gauge("fuzzy/angle", "rad");
  }

  @Override
  protected Vec2 drive(Vec2 error, Vec2 closing, MotionRequest request) {
    double approach = closing.dot(error.withLength(1));
    distance.set(error.length());
    closingSpeed.set(approach);
    return error.withLength(rules.evaluate(speed, error.length(), approach, 0));
  }

  @Override
  protected double turn(double error, double turnRate, MotionRequest request) {
    angle.set(Math.abs(error));
    return Math.signum(error) * rules.evaluate(turn, 0, 0, Math.abs(error));
  }
}
