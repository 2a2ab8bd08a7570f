package org.pitchwork.runtime.kicking;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.kicking.Footage.Frame;

/**
 * Finds our kicks in what the tracker saw. One that was blocked, contested, hidden or off the
 * kicker's edge is left out. Times are seconds on vision's clock.
 */
final class KickWatch {
  /** Metres from its seat within which the ball may be at a kicker in a frame. */
  private static final double AT_KICKER = 0.1;

  /** Seconds from then for which the ball is followed; a chip is past its apex by then. */
  private static final double FOLLOWED = 0.4;

  /** Seconds by which the moment of a kick, or of a command's effect, may be misjudged. */
  private static final double TIMING = 0.03;

  /** In m/s; a ball that leaves the face more slowly may just have been pushed. */
  private static final double PARTING = 0.7;

  /** Metres by which detections may miss a fit, and the seconds to which its start must settle. */
  private static final double WORST_MISFIT = 0.009;

  private static final double SETTLED = 0.001;
  private static final int MOST_ROUNDS = 12;

  /** The share by which the tracker misjudges a chip's speed. */
  private static final double CHIP_DOUBT = 0.02;

  private record Sent(double effectAt, int robot, Kick kick) {}

  private record Leaving(double time, Vec2 position, Vec2 velocity, double climb, double doubt) {}

  private final Footage footage = new Footage();
  private final Deque<Sent> sent = new ArrayDeque<>();

  /** By robot, when the ball was last at its armed kicker. */
  private final Map<Integer, Double> touched = new TreeMap<>();

  void commanded(int robot, Kick kick, double effectAt) {
    sent.add(new Sent(effectAt, robot, kick));
  }

  /** Takes a frame with a ball, and returns the kicks that can now be judged. */
  List<Strike> watch(Frame frame, RobotSpec spec) {
    double time = frame.time();
    footage.add(frame);
    sent.removeIf(old -> Math.abs(time - old.effectAt()) > 1);
    for (Robot robot : frame.world().ours()) {
      if (seat(robot, spec).distanceTo(frame.ball().position()) < AT_KICKER
          && !sentNear(robot.id(), time, 0.15).isEmpty()) {
        touched.put(robot.id(), time);
      }
    }
    var strikes = new ArrayList<Strike>();
    for (int id : List.copyOf(touched.keySet())) {
      double at = touched.getOrDefault(id, time);
      if (Math.abs(time - at) > FOLLOWED) {
        touched.remove(id);
        judge(id, at, spec).ifPresent(strikes::add);
      }
    }
    return strikes;
  }

  private Optional<Strike> judge(int id, double at, RobotSpec spec) {
    List<Sent> near = sentNear(id, at, 0.15);
    if (near.isEmpty() || near.stream().map(it -> it.kick().chip()).distinct().count() > 1) {
      return Optional.empty();
    }
    List<Frame> clear =
        footage.from(at).stream()
            .takeWhile(frame -> frame.ball().height() > 0.16 || !frame.isCrowded(id, spec.radius()))
            .toList();
    return (near.get(0).kick().chip() ? flight(clear) : slide(id, at, clear, spec))
        .flatMap(leaving -> strike(id, leaving, spec));
  }

  private Optional<Leaving> slide(int id, double at, List<Frame> clear, RobotSpec spec) {
    if (clear.isEmpty() || clear.get(clear.size() - 1).ball().isFlying()) {
      return Optional.empty();
    }
    Frame last = clear.get(clear.size() - 1);
    // The spot depends on the moment, since the robot moves, and the moment on the spot.
    Optional<Leaving> found = slideFrom(id, at, last, spec);
    for (int round = 0; round < MOST_ROUNDS && found.isPresent(); round++) {
      double time = found.get().time();
      found = slideFrom(id, time, last, spec);
      if (found.isPresent() && Math.abs(found.get().time() - time) < SETTLED) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Optional<Leaving> slideFrom(int id, double time, Frame last, RobotSpec spec) {
    List<Departure.Sighting> way = footage.sightings(time + TIMING / 3, last.time());
    return footage
        .robot(id, time)
        .map(robot -> seat(robot, spec))
        .flatMap(
            seat ->
                Departure.fit(seat, way, last.ball().model())
                    .filter(fit -> fit.misfit() < WORST_MISFIT)
                    .map(
                        fit ->
                            new Leaving(
                                fit.time(),
                                abreast(seat, way.get(0).position(), fit.velocity()),
                                fit.velocity(),
                                0,
                                fit.doubt())));
  }

  /** Traces back the last sight of the first hop, if that is well into it. */
  private static Optional<Leaving> flight(List<Frame> clear) {
    Optional<Leaving> found = Optional.empty();
    for (Frame frame : clear) {
      Ball ball = frame.ball();
      double climb = Math.sqrt(ball.climb() * ball.climb() + 2 * Ball.GRAVITY * ball.height());
      double flown = (climb - ball.climb()) / Ball.GRAVITY;
      if (frame.showsBall() && ball.isFlying() && flown > 0.2) {
        found =
            Optional.of(
                new Leaving(
                    frame.time() - flown,
                    ball.position().minus(ball.velocity().times(flown)),
                    ball.velocity(),
                    climb,
                    CHIP_DOUBT * Math.hypot(ball.speed(), climb)));
      }
    }
    return found;
  }

  private Optional<Strike> strike(int id, Leaving leaving, RobotSpec spec) {
    Robot robot = footage.robot(id, leaving.time()).orElse(null);
    Frame before = footage.lastBy(leaving.time() - TIMING / 2).orElse(null);
    // Each command holds for a cycle after it takes effect.
    List<Sent> holding = sentNear(id, leaving.time() - 0.008, TIMING);
    // A held ball goes with the first command, which may act sooner than the tracker believes.
    List<Sent> commands = holding.isEmpty() ? sentNear(id, leaving.time(), 3 * TIMING) : holding;
    if (robot == null
        || before == null
        || commands.isEmpty()
        || before.isCrowded(id, spec.radius())) {
      return Optional.empty();
    }
    Impact impact = Impact.of(robot, footage.ballVelocity(before), spec);
    Vec2 velocity = leaving.velocity().rotated(robot.pose().heading().inverse());
    double offSeat = leaving.position().distanceTo(seat(robot, spec));
    if (offSeat > spec.kickerWidth() / 2 + (leaving.climb() > 0 ? 0.06 : 0.01)
        || velocity.x() < Math.max(impact.face().x() + PARTING, Math.abs(velocity.y()))) {
      return Optional.empty();
    }
    DoubleSummaryStatistics speeds =
        commands.stream().mapToDouble(it -> it.kick().speed()).summaryStatistics();
    return Optional.of(
        new Strike(
            id,
            new Kick(speeds.getAverage(), commands.get(0).kick().chip()),
            impact,
            velocity,
            leaving.climb(),
            Math.hypot(leaving.doubt(), (speeds.getMax() - speeds.getMin()) / 2)));
  }

  private List<Sent> sentNear(int id, double time, double within) {
    return sent.stream()
        .filter(it -> it.robot() == id && Math.abs(it.effectAt() - time) <= within)
        .toList();
  }

  /** Returns the point of a line that is nearest to a spot. */
  private static Vec2 abreast(Vec2 spot, Vec2 onLine, Vec2 direction) {
    Vec2 ahead = direction.withLength(1);
    return onLine.plus(ahead.times(spot.minus(onLine).dot(ahead)));
  }

  private static Vec2 seat(Robot robot, RobotSpec spec) {
    return robot.pose().toField(new Vec2(spec.kickerDistance() + Ball.RADIUS, 0));
  }
}
