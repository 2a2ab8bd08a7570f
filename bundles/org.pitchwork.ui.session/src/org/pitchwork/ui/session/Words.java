package org.pitchwork.ui.session;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.World;

/** Puts values into the words that the workbench shows. */
public final class Words {
  private Words() {}

  /** Returns "Free kick" for FREE_KICK. */
  public static String of(Enum<?> constant) {
    return of(lower(constant));
  }

  /** Returns "Goal bias" for "goal-bias". */
  public static String of(String key) {
    return key.isEmpty()
        ? key
        : key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replace('-', ' ');
  }

  /** Returns "free kick" for FREE_KICK. */
  public static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Returns minutes and whole seconds, as in "4:07". */
  public static String clock(double seconds) {
    long whole = (long) Math.abs(seconds);
    return String.format(
        Locale.ROOT, "%s%d:%02d", seconds <= -1 ? "-" : "", whole / 60, whole % 60);
  }

  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** Returns what holds one of our robots back, as "parked, no kicker"; "" for a sound one. */
  public static String handicaps(World world, int id) {
    return world.handicaps().getOrDefault(id, Set.of()).stream()
        .map(
            handicap ->
                handicap == Handicap.NO_DRIVE ? "not obeying" : lower(handicap).replace('_', ' '))
        .collect(Collectors.joining(", "));
  }
}
