package org.pitchwork.benchmarks.soak;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.stage.Status;
import org.pitchwork.geometry.Twist;

/**
 * The way to robots that obey their last command for ever. They have a watchdog only while the link
 * itself is bad, so at all other times it is the team that must stop them.
 */
final class Air {
  private final RadioTransport simulated;
  private final Dice dice;
  private final Map<Integer, RobotCommand> obeyed = new TreeMap<>();
  private boolean bad;
  private double lost;
  private Status status = Status.OK;

  Air(RadioTransport simulated, Dice dice) {
    this.simulated = simulated;
    this.dice = dice;
  }

  /** Loses a share of the packets, and has the radio say so or not. */
  void spoil(double lostShare, Status said) {
    bad = true;
    lost = lostShare;
    status = said;
    obeyed.clear();
  }

  void mend() {
    bad = false;
    lost = 0;
    status = Status.OK;
  }

  /** Keeps the simulated robots' own watchdogs from running out. */
  void repeat() {
    simulated.send(List.copyOf(obeyed.values()));
  }

  boolean drives(int robot) {
    RobotCommand command = obeyed.get(robot);
    return command != null && !command.velocity().equals(Twist.ZERO);
  }

  RadioTransport open(StageContext context) {
    return new RadioTransport() {
      @Override
      public void send(List<RobotCommand> commands) {
        context.report(status);
        if (!bad) {
          commands.forEach(command -> obeyed.put(command.id(), command));
        } else if (!dice.chance(lost)) {
          simulated.send(commands);
        }
      }

      @Override
      public List<Received<RobotFeedback>> poll() {
        return simulated.poll();
      }
    };
  }
}
