package org.pitchwork.runtime.kicking;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** The last second as it was seen, in which a kick is measured once it is over. */
final class Footage {
  private static final double KEPT = 1;

  /** Metres from a robot's edge within which it may have touched the ball. */
  private static final double MEDDLING = Ball.RADIUS + 0.04;

  /** Seconds to either side over which a robot's velocity is taken from its positions. */
  private static final double STRIDE = 0.04;

  /** One camera frame, with its capture time. It has a ball. */
  record Frame(double time, World world) {
    Ball ball() {
      return world.ball().orElseThrow();
    }

    boolean showsBall() {
      return ball().unseenFor() == 0;
    }

    /** Tells whether a wall, a goal or any robot but one of ours may be touching the ball. */
    boolean isCrowded(int kicker, double radius) {
      Vec2 at = ball().position();
      return !world.field().walls().grown(-MEDDLING).contains(at)
          || Math.abs(at.x()) > world.field().length() / 2 - MEDDLING
          || Stream.concat(
                  world.ours().stream().filter(robot -> robot.id() != kicker),
                  world.theirs().stream())
              .anyMatch(robot -> robot.position().distanceTo(at) < radius + MEDDLING);
    }
  }

  private final Deque<Frame> frames = new ArrayDeque<>();

  void add(Frame frame) {
    frames.removeIf(old -> old.time() < frame.time() - KEPT || old.time() >= frame.time());
    frames.add(frame);
  }

  List<Frame> from(double time) {
    return frames.stream().filter(frame -> frame.time() >= time).toList();
  }

  Optional<Frame> lastBy(double time) {
    return frames.stream().filter(frame -> frame.time() <= time).reduce((earlier, later) -> later);
  }

  /** Returns a robot at a time, if it was in view. With hindsight, its velocity does not lag. */
  Optional<Robot> robot(int id, double time) {
    Optional<Frame> early = lastBy(time - STRIDE);
    Optional<Frame> late = from(time + STRIDE).stream().findFirst();
    Optional<Robot> before = early.flatMap(frame -> frame.world().our(id));
    Optional<Robot> after = late.flatMap(frame -> frame.world().our(id));
    if (before.isEmpty() || after.isEmpty() || after.get().unseenFor() > STRIDE) {
      return Optional.empty();
    }
    double span = late.orElseThrow().time() - early.orElseThrow().time();
    double share = (time - early.orElseThrow().time()) / span;
    Pose from = before.get().pose();
    Vec2 way = after.get().position().minus(from.position());
    double turn = from.heading().turnTo(after.get().pose().heading());
    var pose =
        new Pose(
            from.position().plus(way.times(share)), from.heading().plus(Rotation.of(turn * share)));
    return Optional.of(
        new Robot(before.get().team(), id, pose, new Twist(way.times(1 / span), turn / span)));
  }
}
