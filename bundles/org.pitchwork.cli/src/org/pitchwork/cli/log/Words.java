package org.pitchwork.cli.log;

import java.util.Locale;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** Values as the {@code log} command prints them. */
final class Words {
  private Words() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static String of(RefereeCommand command) {
    return of(command.kind()) + command.team().map(team -> "_" + of(team)).orElse("");
  }

  static String of(Vec2 point) {
    return format("(%.3f, %.3f)", point.x(), point.y());
  }

  static String of(Twist velocity) {
    return of(velocity.linear()) + format(" m/s, %.2f rad/s", velocity.angular());
  }

  static String format(String form, Object... values) {
    return String.format(Locale.ROOT, form, values);
  }
}
