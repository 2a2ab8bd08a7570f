package org.pitchwork.ui.session;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.pitchwork.api.behaviour.Intent;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.match.scenario.ScenarioWriter;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.tree.xml.document.AtomicSave;

/**
 * What the user does to a simulation by hand, in vision's axes. Each call is carried out between
 * two frames, and does nothing outside a simulation.
 */
public final class Stagehand {
  private final Session session;

  public Stagehand(Session session) {
    this.session = session;
  }

  /** Puts a robot down, at rest and within the walls. */
  public void put(Robot robot, Pose pose) {
    inMatch(
        match -> {
          Vec2 spot = within(match, pose.position(), RobotSpec.SSL.radius());
          match
              .simulator()
              .place(
                  new Robot(robot.team(), robot.id(), new Pose(spot, pose.heading()), Twist.ZERO));
        });
  }

  /** Puts the ball down, and kicks it with a velocity in m/s. */
  public void putBall(Vec2 spot, Vec2 velocity, boolean chip) {
    Vec2 along = chip ? velocity.times(Math.cos(Kick.CHIP_ANGLE)) : velocity;
    double climb = chip ? velocity.length() * Math.sin(Kick.CHIP_ANGLE) : 0;
    inMatch(
        match ->
            match
                .simulator()
                .place(Ball.restingAt(within(match, spot, Ball.RADIUS)).kicked(along, climb)));
  }

  /** Takes a robot from its tree and has it drive to a point. The rules still hold. */
  public void send(Robot robot, Vec2 target) {
    inMatch(
        match ->
            match
                .team(robot.team())
                .ifPresent(
                    team -> {
                      boolean mirrored =
                          match.report(robot.team()).map(CycleReport::mirrored).orElse(false);
                      Vec2 from =
                          match.truth().robot(robot.team(), robot.id()).orElse(robot).position();
                      double sign = mirrored ? -1 : 1;
                      var pose =
                          new Pose(target.times(sign), target.minus(from).times(sign).direction());
                      team.takeOver(robot.id(), Intent.moveTo(pose).as("by hand"));
                    }));
  }

  /** Lets the tree drive a robot again. */
  public void handBack(Robot robot) {
    inMatch(match -> match.team(robot.team()).ifPresent(team -> team.handBack(robot.id())));
  }

  public void whistle(RefereeCommand command) {
    inMatch(match -> match.referee().give(command));
  }

  /** Has a team bring the ball to the centre spot, for a free kick of its own. */
  public void orderPlacement(TeamColor team) {
    inMatch(
        match ->
            match
                .referee()
                .orderPlacement(
                    team, Vec2.ZERO, RefereeCommand.of(RefereeCommand.Kind.FREE_KICK, team)));
  }

  public void setAutomaticReferee(boolean automatic) {
    inMatch(match -> match.referee().setAutomatic(automatic));
  }

  /** Saves the field as it is now, and logs how that went. */
  public void saveScenario(Path file) {
    inMatch(
        match -> {
          AtomicSave.save(
              file, TextFile.of(file.toString(), ScenarioWriter.text(match.simulator())));
          session.journal().note("scenario", "saved " + file);
        });
  }

  private static Vec2 within(Match match, Vec2 point, double radius) {
    return match.simulator().field().walls().grown(-radius).clamp(point);
  }

  private void inMatch(Consumer<Match> action) {
    session.onControlThread(backstage -> backstage.match().ifPresent(action));
  }
}
