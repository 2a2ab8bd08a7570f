package org.pitchwork.recording;

import java.util.List;
import java.util.Optional;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.radio.RobotFeedback;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Status;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;

/**
 * Runs recorded cycles again, on their own inputs and times. It opens no port, and what it commands
 * goes nowhere. The operator's switches and the radio's failures come as they did then.
 */
public final class Replay implements AutoCloseable {
  private final Plugins plugins;
  private final Optional<Setup> otherSetup;
  private final TeamLoop team;
  private RecordedCycle current;

  /**
   * Makes the team as it was before a recording's first cycle, or with another setup.
   *
   * @throws InputException if a plugin or a tree file is missing
   */
  public Replay(RecordedCycle first, Optional<Setup> otherSetup, Plugins plugins) {
    this.plugins = plugins;
    this.otherSetup = otherSetup;
    current = first;
    team =
        TeamLoop.builder(setupOf(first), plugins)
            .seed(first.start().seed())
            .clock(() -> current.report().time())
            .vision(() -> current.report().inputs().vision())
            .referee(() -> current.report().inputs().referee())
            .radio(new RecordedRadio())
            .build();
  }

  /** Returns the team, whose layers and values can be watched. */
  public TeamLoop team() {
    return team;
  }

  /** Runs the next cycle of the recording, the first one included. */
  public CycleReport run(RecordedCycle cycle) {
    if (!cycle.start().equals(current.start())) {
      team.apply(setupOf(cycle));
    }
    current = cycle;
    if (cycle.report().commands().stream().anyMatch(RobotCommand::chargeKicker)) {
      team.interlock().armKicker();
    } else {
      team.interlock().disarmKicker();
    }
    return team.repeat(cycle.report());
  }

  @Override
  public void close() {
    team.close();
  }

  private Setup setupOf(RecordedCycle cycle) {
    return otherSetup.orElseGet(() -> cycle.start().read(plugins));
  }

  private final class RecordedRadio implements RadioTransport {
    @Override
    public void send(List<RobotCommand> commands) {
      if (current.report().stages().stream()
          .anyMatch(
              stage ->
                  stage.slot().equals(Slot.RADIO.name())
                      && stage.status().level() == Status.Level.ERROR)) {
        throw new InputException("it was down when this was recorded");
      }
    }

    @Override
    public List<Received<RobotFeedback>> poll() {
      return current.report().inputs().feedback();
    }
  }
}
