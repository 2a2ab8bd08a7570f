package org.pitchwork.recording.format;

import java.util.Map;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Owner;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.GameState.Squad;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.api.world.World;

/** The world and what is in it. */
final class WorldForms {
  private WorldForms() {}

  static void world(Out out, World world) {
    field(out, world.field());
    out.maybe(world.ball(), WorldForms::ball);
    out.list(world.ours(), WorldForms::robot);
    out.list(world.theirs(), WorldForms::robot);
    GameState game = world.game();
    out.constant(game.phase());
    out.constant(game.owner());
    out.real(game.since());
    out.maybe(game.placementTarget(), Out::point);
    out.maybe(game.next(), Out::constant);
    out.constant(game.nextOwner());
    out.flag(game.shootout());
    squad(out, game.us());
    squad(out, game.them());
    out.list(world.obstacles(), SiteForms::circle);
    out.list(world.goals(), SiteForms::goal);
    out.list(world.handicaps().entrySet(), RosterForms::handicaps);
  }

  static World world(In in, double time, long version) {
    return new World(
        time,
        field(in),
        in.maybe(WorldForms::ball),
        in.list(WorldForms::robot),
        in.list(WorldForms::robot),
        new GameState(
            in.constant(Phase.class),
            in.constant(Owner.class),
            in.real(),
            in.maybe(In::point),
            in.maybe(next -> next.constant(Phase.class)),
            in.constant(Owner.class),
            in.flag(),
            squad(in),
            squad(in)),
        in.list(SiteForms::circle),
        in.list(SiteForms::goal),
        version < 2 ? Map.of() : RosterForms.handicaps(in));
  }

  static void field(Out out, Field field) {
    out.real(field.length());
    out.real(field.width());
    out.real(field.goalWidth());
    out.real(field.goalDepth());
    out.real(field.defenseWidth());
    out.real(field.defenseDepth());
    out.real(field.sideMargin());
    out.real(field.endMargin());
    out.real(field.centreCircleRadius());
  }

  static Field field(In in) {
    return new Field(
        in.real(), in.real(), in.real(), in.real(), in.real(), in.real(), in.real(), in.real(),
        in.real());
  }

  static void ball(Out out, Ball ball) {
    out.point(ball.position());
    out.point(ball.velocity());
    out.real(ball.height());
    out.real(ball.climb());
    out.real(ball.rollingSpeed());
    model(out, ball.model());
    out.real(ball.unseenFor());
  }

  static Ball ball(In in) {
    return new Ball(in.point(), in.point(), in.real(), in.real(), in.real(), model(in), in.real());
  }

  static void model(Out out, BallModel model) {
    out.real(model.sliding());
    out.real(model.rolling());
    out.real(model.rollingShare());
    out.real(model.bounceForward());
    out.real(model.bounceUp());
  }

  static BallModel model(In in) {
    return new BallModel(in.real(), in.real(), in.real(), in.real(), in.real());
  }

  static void robot(Out out, Robot robot) {
    out.constant(robot.team());
    out.whole(robot.id());
    out.pose(robot.pose());
    out.twist(robot.velocity());
    out.real(robot.unseenFor());
    out.flag(robot.touchesBall());
  }

  static Robot robot(In in) {
    return new Robot(team(in), in.integer(), in.pose(), in.twist(), in.real(), in.flag());
  }

  static TeamColor team(In in) {
    return in.constant(TeamColor.class);
  }

  private static void squad(Out out, Squad squad) {
    out.whole(squad.score());
    out.whole(squad.keeper());
    out.whole(squad.allowedRobots());
  }

  private static Squad squad(In in) {
    return new Squad(in.integer(), in.integer(), in.integer());
  }
}
