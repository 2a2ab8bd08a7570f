package org.pitchwork.control.pid;

import java.util.List;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.motion.support.follow.FeedbackController;

/** PID on the way still to go, and PD on the heading. */
final class PidController extends FeedbackController {
  static final Setting<Double> P =
      Setting.number("p", 6, "Speed for each metre still to go.").unit("1/s").range(0, 100);
  static final Setting<Double> I =
      Setting.number("i", 0.5, "Removes a lasting offset near the goal.")
          .unit("1/s²")
          .range(0, 100);
  static final Setting<Double> D =
      Setting.number("d", 0.1, "Damping of the speed towards the goal.").range(0, 0.9);
  static final Setting<Double> TURN_P =
      Setting.number("turn-p", 8, "Turn rate for each radian still to turn.")
          .unit("1/s")
          .range(0, 100);
  static final Setting<Double> TURN_D =
      Setting.number("turn-d", 0.1, "Damping of the turn rate.").range(0, 0.9);
  static final List<Setting<?>> SETTINGS = List.of(P, I, D, TURN_P, TURN_D);

  /** The integral runs only within this many metres of the goal, so that it cannot wind up. */
  private static final double INTEGRAL_ZONE = 0.05;

  /** m·s; bounds the push against something that holds the robot off its goal. */
  private static final double MOST_INTEGRAL = 0.1;

  private final Settings gains;
  private Vec2 integral = Vec2.ZERO;

  PidController(StageContext context) {
    super(context.layer("pid/error"));
    gains = context.settings();
  }

  @Override
  protected Vec2 drive(Vec2 error, Vec2 closing, MotionRequest request) {
    integral =
        error.length() < INTEGRAL_ZONE
            ? integral.plus(error.times(request.period())).limited(MOST_INTEGRAL)
            : Vec2.ZERO;
    return error
        .times(gains.get(P))
        .plus(integral.times(gains.get(I)))
        .minus(closing.times(gains.get(D)));
  }

  @Override
  protected double turn(double error, double turnRate, MotionRequest request) {
    return gains.get(TURN_P) * error - gains.get(TURN_D) * turnRate;
  }
}
