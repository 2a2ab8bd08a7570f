package org.pitchwork.match.serve;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.sim.Simulator;
import org.pitchwork.ssl.server.Stagehand;

/** Lets the protocol's services work a simulator, and tells which team was heard. */
public record SimulatorHands(Simulator simulator, Consumer<TeamColor> heard) implements Stagehand {
  @Override
  public List<RobotFeedback> command(TeamColor team, List<RobotCommand> commands) {
    heard.accept(team);
    simulator.radio(team).send(commands);
    return simulator.radio(team).poll().stream().map(Received::message).toList();
  }

  @Override
  public Optional<Robot> robot(TeamColor team, int id) {
    return simulator.truth().robot(team, id);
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
}
