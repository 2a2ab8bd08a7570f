package org.pitchwork.runtime.roster;

import java.util.ArrayList;
import java.util.function.IntPredicate;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.Handicap;
import org.pitchwork.api.world.World;

/** Puts our robots' handicaps into words. */
final class Complaints {
  private Complaints() {}

  /**
   * Returns a warning that names each robot with a fault; {@code mute} tells who does not reply.
   */
  static Status of(World world, IntPredicate mute) {
    var all = new ArrayList<String>();
    world
        .handicaps()
        .forEach(
            (id, handicaps) ->
                handicaps.stream()
                    .filter(handicap -> handicap != Handicap.PARKED)
                    .forEach(
                        handicap -> all.add("robot " + id + " " + words(handicap, mute.test(id)))));
    if (world.players().stream().anyMatch(robot -> world.has(robot.id(), Handicap.NO_DRIVE))) {
      return Status.warning("no robot follows its commands; check the radio and the team's colour");
    }
    return all.isEmpty() ? Status.OK : Status.warning(String.join("; ", all));
  }

  private static String words(Handicap handicap, boolean mute) {
    return switch (handicap) {
      case BENCHED -> "is benched";
      case PARKED -> "is parked";
      case UNSEEN -> "is out of sight";
      case NO_DRIVE -> "does not follow its commands" + (mute ? " and does not reply" : "");
      case NO_KICKER -> "does not kick";
      case NO_DRIBBLER -> "does not hold the ball";
    };
  }
}
