package org.pitchwork.match.scenario;

import java.util.Locale;
import java.util.StringJoiner;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.Simulator;
import org.pitchwork.sim.referee.Referee;
import org.pitchwork.sim.settings.SimSettings;
import org.pitchwork.sim.settings.Words;

/** Saves what is on a simulator's field as a scenario file, for the user to add checks to. */
public final class ScenarioWriter {
  private final StringBuilder text = new StringBuilder();

  private ScenarioWriter() {}

  /** Returns the text of a file that {@link ScenarioReader} reads. */
  public static String text(Simulator simulator) {
    var writer = new ScenarioWriter();
    Referee referee = simulator.referee();
    writer.line("format = %d", ScenarioKeys.VERSION);
    writer.line("description = \"Saved at %.2f s\"", simulator.clock().now());
    writer.line("division = \"%s\"", simulator.division());
    writer.line("positive-half = \"%s\"", Words.of(referee.positiveHalf()));
    writer.line("referee = \"%s\"", referee.isAutomatic() ? "automatic" : "watching");
    writer.line("duration = 10");
    writer.line("commands = [\"%s\"]", commands(referee));
    writer.line("always = [\"no foul\"]");
    writer.line("eventually = []  # such as \"goal by blue\"");
    writer.line("\n[simulator]");
    for (Setting<?> setting : SimSettings.ALL) {
      if (simulator.settings().isSet(setting)) {
        Object value = simulator.settings().get(setting);
        writer.line(value instanceof String ? "%s = \"%s\"" : "%s = %s", setting.key(), value);
      }
    }
    writer.ball(simulator);
    for (TeamColor color : TeamColor.values()) {
      writer.team(simulator, color);
    }
    return writer.text.toString();
  }

  private static String commands(Referee referee) {
    RefereeMessage message = referee.message();
    String owner = Words.of(referee.owner());
    return switch (referee.phase()) {
      case RUNNING -> "force-start";
      case KICKOFF -> "prepare-kickoff " + owner + "\", \"at 0.1 normal-start";
      case PENALTY, PENALTY_RUNNING -> "prepare-penalty " + owner + "\", \"at 0.1 normal-start";
      case PLACEMENT -> {
        Vec2 target = message.designatedPosition().orElseThrow();
        String next = Words.of(message.next().orElse(RefereeCommand.FORCE_START));
        yield String.format(
            Locale.ROOT,
            "ball-placement %s %.3f %.3f then %s",
            owner,
            target.x(),
            target.y(),
            next);
      }
      case STOP -> "stop";
      default -> Words.of(message.command());
    };
  }

  private void ball(Simulator simulator) {
    Ball ball = simulator.truth().ball();
    // Just within the walls, so that rounding cannot put it outside.
    Vec2 at = simulator.field().walls().grown(-Ball.RADIUS).clamp(ball.position());
    line("\n[ball]");
    line("position = %s", list(at.x(), at.y()));
    line("velocity = %s", list(ball.velocity().x(), ball.velocity().y()));
    line("rolling = %b", ball.speed() <= ball.rollingSpeed() + 1e-6);
    if (ball.isFlying()) {
      line("height = %.3f\nclimb = %.3f", ball.height(), ball.climb());
    }
  }

  private void team(Simulator simulator, TeamColor color) {
    line("\n[%s]", Words.of(color));
    line("keeper = %d", simulator.referee().message().team(color).keeper());
    line("\n[%s.robots]  # x, y, heading, vx, vy, turn rate", Words.of(color));
    for (Robot robot : simulator.truth().robots(color)) {
      Vec2 at = robot.position();
      Vec2 velocity = robot.velocity().linear();
      line(
          "%d = %s",
          robot.id(),
          list(
              at.x(),
              at.y(),
              robot.pose().heading().radians(),
              velocity.x(),
              velocity.y(),
              robot.velocity().angular()));
    }
  }

  private static String list(double... numbers) {
    var list = new StringJoiner(", ", "[", "]");
    for (double number : numbers) {
      list.add(String.format(Locale.ROOT, "%.3f", number));
    }
    return list.toString();
  }

  // The formats are all literals of this class.
  @SuppressWarnings("AnnotateFormatMethod")
  private void line(String format, Object... values) {
    text.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
