package org.pitchwork.control.optimal;

import java.util.List;
import org.pitchwork.api.control.MotionController;
import org.pitchwork.api.control.MotionRequest;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.motion.support.follow.Approach;
import org.pitchwork.motion.support.follow.Course;
import org.pitchwork.motion.support.follow.Steering;

/** Bang-bang control: full acceleration towards the highest speed that the path ahead allows. */
final class TimeOptimalController implements MotionController {
  static final Setting<Double> BRAKING_SHARE =
      Setting.number(
              "braking-share",
              Approach.DEFAULT.brakingShare(),
              "The share of the braking limit to plan with. Lower it if robots overshoot.")
          .range(0.1, 1);
  static final Setting<Double> SETTLING =
      Setting.number(
              "settling",
              Approach.DEFAULT.settling(),
              "The time constant of the last centimetres. Raise it if robots shiver at the goal.")
          .unit("s")
          .range(0.02, 2);
  static final Setting<Double> CORNER_DRIFT =
      Setting.number(
              "corner-drift",
              Approach.DEFAULT.cornerDrift(),
              "How wide of a corner a robot may swing. It sets the corner speeds.")
          .unit("m")
          .range(0.001, 2);
  static final List<Setting<?>> SETTINGS = List.of(BRAKING_SHARE, SETTLING, CORNER_DRIFT);

  /** A velocity is drawn as the way that it covers in this many seconds. */
  private static final double ARROW_SECONDS = 0.3;

  private final Approach approach;
  private final Layer layer;

  TimeOptimalController(StageContext context) {
    Settings settings = context.settings();
    approach =
        new Approach(
            settings.get(BRAKING_SHARE), settings.get(SETTLING), settings.get(CORNER_DRIFT));
    layer = context.layer("time-optimal/aim");
  }

  @Override
  public Twist control(MotionRequest request) {
    Vec2 velocity = Steering.present(request).linear();
    // A command holds for a whole period, so it should suit the middle of it.
    double middle = request.period() / 2;
    Vec2 position = request.pose().position().plus(velocity.times(middle));
    var course = new Course(request, approach);
    int ahead = course.pointAhead(1, position, velocity.length());
    Vec2 wished = course.velocity(ahead, position, velocity, middle);
    if (layer.wanted()) {
      layer.line(List.of(position, course.point(ahead, 0)), Color.GREY);
      layer.arrow(position, position.plus(wished.times(ARROW_SECONDS)), Color.CYAN);
    }
    return Steering.towards(request, new Twist(wished, approach.turnRate(request)));
  }
}
