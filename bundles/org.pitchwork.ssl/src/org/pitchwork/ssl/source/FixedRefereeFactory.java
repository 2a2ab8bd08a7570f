package org.pitchwork.ssl.source;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.referee.RefereeSourceFactory;
import org.pitchwork.api.referee.TeamInfo;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/** The {@code fixed} referee plugin. */
@Component(service = RefereeSourceFactory.class)
public final class FixedRefereeFactory implements RefereeSourceFactory {
  static final Setting<String> COMMAND =
      Setting.choice("command", List.of("halt", "stop", "force-start"), "The command to repeat.");
  static final Setting<Integer> KEEPER =
      Setting.integer("keeper", 0, "The id of both teams' keepers.").range(0, Robot.ID_COUNT - 1);
  static final Setting<String> POSITIVE_HALF =
      Setting.choice(
          "positive-half",
          List.of("unsaid", "blue", "yellow"),
          "The team whose goal is at +x in vision's axes.");

  @Override
  public String id() {
    return "fixed";
  }

  @Override
  public String description() {
    return "Repeats one command, for a lab that has no game controller.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(COMMAND, KEEPER, POSITIVE_HALF);
  }

  @Override
  public Setting<String> address() {
    return COMMAND;
  }

  @Override
  public RefereeSource create(StageContext context) {
    Settings settings = context.settings();
    RefereeCommand command =
        switch (settings.get(COMMAND)) {
          case "force-start" -> RefereeCommand.FORCE_START;
          case "stop" -> RefereeCommand.STOP;
          default -> RefereeCommand.HALT;
        };
    Optional<TeamColor> positiveHalf =
        switch (settings.get(POSITIVE_HALF)) {
          case "blue" -> Optional.of(TeamColor.BLUE);
          case "yellow" -> Optional.of(TeamColor.YELLOW);
          default -> Optional.empty();
        };
    var team = new TeamInfo("", 0, settings.get(KEEPER), 0, 0, List.of(), 0, OptionalInt.empty());
    double since = context.clock().now();
    return () -> {
      double now = context.clock().now();
      var message =
          new RefereeMessage(
              now,
              MatchStage.FIRST_HALF,
              OptionalDouble.empty(),
              command,
              1,
              since,
              Optional.empty(),
              OptionalDouble.empty(),
              Optional.empty(),
              positiveHalf,
              team,
              team);
      return List.of(new Received<>(now, message));
    };
  }
}
