package org.pitchwork.ssl.source;

import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pitchwork.api.referee.RefereeCommand;

/** Which keeper to ask for. Each wish is granted once, so a person's later change stands. */
final class KeeperWish {
  private static final int NOBODY = -1;

  /** The setup's, which waits for its robot as long as it takes. */
  private int standing;

  /** The tree's, which lapses with the stoppage or with any change of keeper. */
  private int passing = NOBODY;

  private int keeper = NOBODY;
  private boolean stoppage;

  KeeperWish(int fromSetup) {
    standing = fromSetup;
  }

  void ask(int id) {
    passing = id;
  }

  void granted(int id) {
    standing = id == standing ? NOBODY : standing;
    passing = id == passing ? NOBODY : passing;
  }

  /** Takes what the referee says, and returns whom to ask for now. */
  OptionalInt wanted(RefereeCommand command, int named, IntPredicate inView) {
    // The rule book also allows a change with the ball in their half; the controller does not.
    boolean stopped =
        switch (command.kind()) {
          case HALT, STOP, TIMEOUT, BALL_PLACEMENT -> true;
          default -> false;
        };
    if (named != keeper || (stoppage && !stopped)) {
      passing = NOBODY;
    }
    keeper = named;
    stoppage = stopped;
    granted(named);
    return IntStream.of(standing, passing)
        .filter(id -> stopped && id != NOBODY && inView.test(id))
        .findFirst();
  }
}
