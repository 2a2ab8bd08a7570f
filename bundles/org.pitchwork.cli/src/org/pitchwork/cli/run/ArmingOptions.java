package org.pitchwork.cli.run;

import java.io.PrintWriter;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.safety.Interlock;
import picocli.CommandLine.Option;

/** The flags that arm real robots, and the operator's console. */
final class ArmingOptions {
  @Option(names = "--arm", description = "Let real robots drive from the start.")
  private boolean arm;

  @Option(names = "--arm-kicker", description = "With --arm: let them kick, too.")
  private boolean armKicker;

  @Option(
      names = "--console",
      description = "Obey arm, release and the like from stdin even if it is no terminal.")
  private boolean console;

  void check() {
    if (armKicker && !arm) {
      throw new InputException("--arm-kicker", 0, "needs --arm as well");
    }
  }

  /** Tells whether someone can type to the run. */
  boolean isOperated() {
    // Java cannot ask whether stdin alone is a terminal, so the start script says.
    return console || Boolean.getBoolean("pitchwork.keyboard");
  }

  /** Gives the switches to the flags, and then to the operator. */
  void handOver(TeamLoop team, Runnable quit, PrintWriter err) {
    Interlock interlock = team.interlock();
    if (arm) {
      interlock.arm();
    }
    if (armKicker) {
      interlock.armKicker();
    }
    if (isOperated()) {
      new Operator(interlock, team::tell, quit, err).listen(System.in);
    }
    if (!interlock.isArmed()) {
      err.println(
          "This radio reaches real robots, so it starts disarmed; "
              + (isOperated() ? "type 'arm' to drive." : "add --arm to drive."));
    }
  }
}
