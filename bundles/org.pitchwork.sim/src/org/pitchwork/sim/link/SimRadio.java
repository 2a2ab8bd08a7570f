package org.pitchwork.sim.link;

import java.util.List;
import java.util.random.RandomGenerator;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.sim.physics.Physics;
import org.pitchwork.sim.settings.SimSettings;

/** One team's radio. It delays and loses commands; a robot answers each one that it hears. */
public final class SimRadio implements RadioTransport {
  private final TeamColor team;
  private final Clock clock;
  private final RandomGenerator random;
  private final double delay;
  private final double lostCommands;
  private final double lostReplies;
  private final DelayLine<List<RobotCommand>> commands = new DelayLine<>();
  private final DelayLine<RobotFeedback> replies = new DelayLine<>();

  public SimRadio(TeamColor team, Clock clock, Settings settings, RandomGenerator random) {
    this.team = team;
    this.clock = clock;
    this.random = random;
    this.delay = SimSettings.fault(settings, SimSettings.COMMAND_DELAY);
    this.lostCommands = SimSettings.fault(settings, SimSettings.LOST_COMMANDS);
    this.lostReplies = SimSettings.fault(settings, SimSettings.LOST_REPLIES);
  }

  @Override
  public void send(List<RobotCommand> newCommands) {
    commands.add(new Received<>(clock.now() + delay, List.copyOf(newCommands)));
  }

  @Override
  public List<Received<RobotFeedback>> poll() {
    return replies.take(clock.now());
  }

  /** Hands the robots the commands that are due. */
  public void deliver(Physics physics) {
    double now = clock.now();
    for (Received<List<RobotCommand>> packet : commands.take(now)) {
      for (RobotCommand command : packet.message()) {
        if (random.nextDouble() >= lostCommands) {
          physics
              .command(team, command)
              .filter(reply -> random.nextDouble() >= lostReplies)
              .ifPresent(reply -> replies.add(new Received<>(now, reply)));
        }
      }
    }
  }
}
