package org.pitchwork.radio.support;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.input.InputException;

/** Tells, before anything is sent, whether a team's commands fit on a link at the wanted rate. */
final class Budget {
  /** Below this, one lost message trips a robot's watchdog of 200 ms. */
  static final int LEAST_RATE = 10;

  /** Room for the bytes that a framing adds to some values and not to the sample's zeros. */
  private static final double MARGIN = 1.03;

  private Budget() {}

  /**
   * Returns a warning if the link is slower than wanted.
   *
   * @param rate Hz that the user wants
   * @throws InputException if it is too slow to drive robots at all
   */
  static Status check(Packer packer, int robots, double rate) {
    Medium medium = packer.medium();
    List<RobotCommand> team =
        IntStream.range(0, Robot.ID_COUNT)
            .boxed()
            .sorted(Comparator.comparing(id -> !medium.hasAddress(id)))
            .limit(robots)
            .map(RobotCommand::stop)
            .toList();
    double seconds = packer.pack(team, 0).stream().mapToDouble(medium::seconds).sum();
    double possible = 1 / (seconds * MARGIN);
    if (possible >= rate) {
      return Status.OK;
    }
    String fact =
        String.format(
            Locale.ROOT,
            "this link can command %d robots only %.0f times a second",
            robots,
            Math.floor(possible));
    String remedy = "raise 'baud', or set 'robots' to the size of the team";
    if (possible < LEAST_RATE) {
      throw new InputException(fact + ", and they need " + LEAST_RATE + "; " + remedy);
    }
    return Status.warning(
        String.format(Locale.ROOT, "%s, not %.0f; lower 'rate', %s", fact, rate, remedy));
  }
}
