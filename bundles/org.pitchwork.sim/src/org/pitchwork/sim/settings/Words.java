package org.pitchwork.sim.settings;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.TeamColor;

/** The names by which files, reports and people know things. */
public final class Words {
  private Words() {}

  /** Returns "ball-too-fast" for {@code BALL_TOO_FAST}. */
  public static String of(Enum<?> constant) {
    return key(constant).replace('_', '-');
  }

  /** Returns a command as in "free-kick blue". */
  public static String of(RefereeCommand command) {
    return of(command.kind()) + command.team().map(team -> " " + of(team)).orElse("");
  }

  /** Returns a team as in "blue (TIGERs)", or "blue" if that is all its name says. */
  public static String team(TeamColor color, String name) {
    return name.equalsIgnoreCase(of(color)) ? of(color) : of(color) + " (" + name + ")";
  }

  /** Returns the key in JSON: "ball_too_fast" for {@code BALL_TOO_FAST}. */
  public static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** Returns the same values in the same order, by their keys in JSON. */
  public static <V> Map<String, V> byKey(Map<? extends Enum<?>, V> values) {
    var keyed = new LinkedHashMap<String, V>();
    values.forEach((constant, value) -> keyed.put(key(constant), value));
    return keyed;
  }
}
