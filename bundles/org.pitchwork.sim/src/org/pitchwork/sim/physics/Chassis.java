package org.pitchwork.sim.physics;

import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.settings.PhysicsSettings;

/**
 * The body and motors of a simulated robot. Motors lose force with speed, so a robot gains {@code
 * ahead - drag * speed} m/s² and brakes with {@code ahead + drag * speed}.
 *
 * @param spec its size and kicker; the limits in it are the team's own, and not enforced here
 * @param height m
 * @param ahead m/s² from standing, forwards or backwards
 * @param sideways m/s² from standing
 * @param drag 1/s
 * @param turning rad/s² from standing
 * @param turningDrag 1/s
 */
public record Chassis(
    RobotSpec spec,
    double height,
    double ahead,
    double sideways,
    double drag,
    double turning,
    double turningDrag) {
  /** A league robot, fitted to step responses measured in ER-Force's simulator. */
  public static final Chassis SSL = new Chassis(RobotSpec.SSL, 0.15, 7, 5, 1.12, 72, 1.5);

  /** Returns this chassis with the motors that the settings describe. */
  public Chassis withMotors(Settings settings) {
    double factor = settings.get(PhysicsSettings.MOTOR_STRENGTH);
    return new Chassis(
        spec,
        height,
        ahead * factor,
        sideways * factor * settings.get(PhysicsSettings.SIDEWAYS_STRENGTH),
        settings.get(PhysicsSettings.MOTOR_DRAG),
        turning * factor,
        turningDrag);
  }

  /** Tells whether a point in the robot's frame is within its outline: a disc with a flat face. */
  public boolean covers(Vec2 local) {
    return local.x() < spec.kickerDistance() && local.length() < spec.radius();
  }

  /** Returns the acceleration nearest in direction to the wanted one that the motors can give. */
  Vec2 limit(Vec2 wantedLocal) {
    double load = new Vec2(wantedLocal.x() / ahead, wantedLocal.y() / sideways).length();
    return load > 1 ? wantedLocal.times(1 / load) : wantedLocal;
  }

  /** Returns how the outline lies to a point in the robot's frame. */
  Gap gapTo(Vec2 local) {
    double face = spec.kickerDistance();
    double halfFace = halfFace();
    double toRim = local.length() - spec.radius();
    if (Math.abs(local.y()) <= halfFace && local.x() - face >= toRim) {
      return new Gap(local.x() - face, new Vec2(1, 0));
    }
    if (local.x() * spec.radius() > face * local.length()) {
      return Gap.between(new Vec2(face, Math.copySign(halfFace, local.y())), local, 0);
    }
    return Gap.between(Vec2.ZERO, local, spec.radius());
  }

  /** Returns how far the outline reaches along a unit vector in the robot's frame. */
  double extent(Vec2 direction) {
    return direction.x() * spec.radius() > spec.kickerDistance()
        ? direction.x() * spec.kickerDistance() + Math.abs(direction.y()) * halfFace()
        : spec.radius();
  }

  private double halfFace() {
    double face = spec.kickerDistance();
    return Math.sqrt(Math.max(0, spec.radius() * spec.radius() - face * face));
  }
}
