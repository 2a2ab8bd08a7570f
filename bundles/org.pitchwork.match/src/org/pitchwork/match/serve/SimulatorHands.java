package org.pitchwork.match.serve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.sim.settings.Words;
import org.pitchwork.ssl.server.Stagehand;

/**
 * Lets the protocol's services work a simulator.
 *
 * @param radio takes the teams' commands
 * @param speed takes a new speed of the simulation
 * @param news takes lines for the user
 */
public record SimulatorHands(
    Simulator simulator,
    BiConsumer<TeamColor, List<RobotCommand>> radio,
    DoubleConsumer speed,
    Consumer<String> news)
    implements Stagehand {
  @Override
  public void command(TeamColor team, List<RobotCommand> commands) {
    radio.accept(team, commands);
  }

  @Override
  public List<RobotFeedback> feedback(TeamColor team) {
    return simulator.radio(team).poll().stream().map(Received::message).toList();
  }

  @Override
  public double fullDribble(TeamColor team) {
    return simulator.settings().get(dribblerSpeed(team));
  }

  @Override
  public void weakDribble(TeamColor team, double rpm) {
    String most =
        new BigDecimal(rpm).round(new MathContext(3)).stripTrailingZeros().toPlainString();
    news.accept(
        "warning: "
            + Words.of(team)
            + "'s dribblers run at "
            + most
            + " rpm at most, and hardly grip; if that is their full speed, add --sim "
            + dribblerSpeed(team).key()
            + "="
            + most);
  }

  /** Returns the setting that says what a team sends for full grip. */
  public static Setting<Double> dribblerSpeed(TeamColor team) {
    return team == TeamColor.BLUE
        ? SimSettings.BLUE_DRIBBLER_SPEED
        : SimSettings.YELLOW_DRIBBLER_SPEED;
  }

  @Override
  public List<Robot> robots() {
    return simulator.truth().robots();
  }

  @Override
  public Ball ball() {
    return simulator.truth().ball();
  }

  @Override
  public void place(Robot robot) {
    simulator.place(robot);
  }

  @Override
  public void place(Ball ball) {
    simulator.place(ball);
  }

  @Override
  public void remove(TeamColor team, int id) {
    simulator.remove(team, id);
  }

  @Override
  public void pullBall(Optional<Vec2> spot) {
    simulator.pullBall(spot);
  }

  @Override
  public void pullRobot(TeamColor team, int id, Optional<Pose> pose) {
    simulator.pullRobot(team, id, pose);
  }

  @Override
  public void setSpeed(double newSpeed) {
    speed.accept(newSpeed);
  }
}
