package org.pitchwork.geometry;

/** Where a body is and which way it faces. In its own frame, +x is ahead and +y is left. */
public record Pose(Vec2 position, Rotation heading) {
  /** Makes a pose from metres and radians. */
  public static Pose of(double x, double y, double heading) {
    return new Pose(new Vec2(x, y), Rotation.of(heading));
  }

  /** Returns the pose at {@code position} that looks at {@code target}. */
  public static Pose facing(Vec2 position, Vec2 target) {
    return new Pose(position, target.minus(position).direction());
  }

  /** Converts a point in this body's frame to the frame that the pose is given in. */
  public Vec2 toField(Vec2 local) {
    return position.plus(local.rotated(heading));
  }

  /** Converts a point to this body's frame. */
  public Vec2 toLocal(Vec2 point) {
    return point.minus(position).rotated(heading.inverse());
  }

  /**
   * Returns the pose after moving for {@code seconds} at a steady velocity in the field's frame.
   */
  public Pose moved(Twist velocity, double seconds) {
    return new Pose(
        position.plus(velocity.linear().times(seconds)),
        Rotation.of(heading.radians() + velocity.angular() * seconds));
  }

  public boolean isFinite() {
    return position.isFinite() && Double.isFinite(heading.radians());
  }
}
