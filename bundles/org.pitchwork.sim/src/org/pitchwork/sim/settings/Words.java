package org.pitchwork.sim.settings;

import java.util.Locale;
import org.pitchwork.api.referee.RefereeCommand;

/** The names by which files, reports and people know things. */
public final class Words {
  private Words() {}

  /** Returns "ball-too-fast" for {@code BALL_TOO_FAST}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns a command as in "free-kick blue". */
  public static String of(RefereeCommand command) {
    return of(command.kind()) + command.team().map(team -> " " + of(team)).orElse("");
  }
}
