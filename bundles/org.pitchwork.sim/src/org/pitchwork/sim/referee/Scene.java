package org.pitchwork.sim.referee;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Touch;
import org.pitchwork.sim.physics.Truth;

/**
 * One frame before the referee, and the calls that its rules make.
 *
 * @param ballBefore as in the frame before, or as a hand has put it down since
 * @param seconds since that frame
 */
record Scene(Truth truth, Ball ballBefore, double seconds, Game game, List<Call> calls) {
  /** m/s; a slower ball is at rest. */
  static final double AT_REST = 0.02;

  Pitch pitch() {
    return game.pitch;
  }

  Vec2 ball() {
    return truth.ball().position();
  }

  Sight sight() {
    return game.sight;
  }

  /** Returns the robots that take part, which those in a substitution area do not. */
  List<Robot> players() {
    return truth.robots().stream().filter(robot -> !pitch().isParked(robot)).toList();
  }

  List<Robot> players(TeamColor team) {
    return players().stream().filter(robot -> robot.team() == team).toList();
  }

  /** Tells whether the ball lies still. */
  boolean isAtRest() {
    return truth.ball().speed() < AT_REST && !truth.ball().isFlying();
  }

  boolean in(Phase phase) {
    return game.phase == phase;
  }

  void call(Call.Kind kind, Robot robot) {
    call(kind, Optional.of(robot.team()), OptionalInt.of(robot.id()), robot.position());
  }

  void call(Call.Kind kind, Touch touch, Vec2 position) {
    call(kind, Optional.of(touch.team()), OptionalInt.of(touch.id()), position);
  }

  void call(Call.Kind kind, TeamColor team) {
    call(kind, Optional.of(team), OptionalInt.empty(), ball());
  }

  void call(Call.Kind kind, Optional<TeamColor> team, OptionalInt robot, Vec2 position) {
    calls.add(new Call(truth.time(), kind, team, robot, position));
  }

  /** Calls it on whoever touched the ball last, or on neither team. */
  void callLastTouch(Call.Kind kind, Vec2 position) {
    Touch last = game.lastTouch;
    if (last == null) {
      call(kind, Optional.empty(), OptionalInt.empty(), position);
    } else {
      call(kind, last, position);
    }
  }
}
