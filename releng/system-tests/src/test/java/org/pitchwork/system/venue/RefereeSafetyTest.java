package org.pitchwork.system.venue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.system.Stack;

class RefereeSafetyTest {
  private final Plugins plugins = Stack.plugins();
  private boolean silent;

  @ParameterizedTest
  @CsvSource({
    "false, '', 3",
    "true, '', 99",
    "true, safety.referee-timeout = 1, 1",
    "false, safety.referee-timeout = 0, 99"
  })
  void theRobotsStopWhileTheRefereeIsSilent(boolean simulated, String keys, double after) {
    plugins.add(new Radio(simulated));
    var simulator = new Simulator(Division.B, SimSettings.clean(), 1);
    simulator.place(new Robot(BLUE, 1, Pose.of(-2, 0, 0), Twist.ZERO));
    simulator.referee().give(RefereeCommand.FORCE_START);
    RefereeSource whistle = simulator.openReferee();
    try (TeamLoop team =
        TeamLoop.builder(Setup.parse("radio.use = 'void'\n" + keys, plugins), plugins)
            .clock(simulator.clock())
            .vision(simulator.openVision())
            .referee(() -> whistle.poll().stream().filter(message -> !silent).toList())
            .build()) {
      team.interlock().arm();
      for (int tenth = 1; tenth <= 50; tenth++) {
        silent = tenth > 5 && tenth < 45;
        simulator.advance(0.1);
        CycleReport report = team.cycle();
        double silence = silent ? (tenth - 5) * 0.1 : 0;
        if (silence > after + 0.05) {
          assertThat(report.braking()).contains("the referee is silent");
          assertThat(report.commands()).containsExactly(RobotCommand.stop(1));
        } else if (silence < after - 0.05) {
          assertThat(report.braking()).isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"'', false", "rules = 'none', false", "safety.drive-in-timeout = true, true"})
  void theRobotsStandInATimeoutUnlessTheSetupAsks(String keys, boolean drives) {
    new Situation()
        .team(BLUE, Setup.parse(keys, plugins))
        .robot(BLUE, 1, 2, 0, 0)
        .command("timeout yellow")
        .atEnd((drives ? "not " : "") + "blue 1 within 0.01 of 2 0")
        .within(1)
        .run(plugins)
        .verify();
  }

  private record Radio(boolean simulated) implements RadioTransportFactory {
    private static final Setting<String> ADDRESS = Setting.text("address", "", "Unused.");

    @Override
    public String id() {
      return "void";
    }

    @Override
    public String description() {
      return "Sends nothing.";
    }

    @Override
    public Setting<String> address() {
      return ADDRESS;
    }

    @Override
    public RadioTransport create(StageContext context) {
      return commands -> {};
    }
  }
}
