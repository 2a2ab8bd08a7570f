package org.pitchwork.cli.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.pitchwork.runtime.safety.Interlock;

/** The words that an operator types during a run. Anything else is an emergency stop. */
final class Operator {
  static final String HELP =
      "Enter is the emergency stop. Words: release, arm, kicker, disarm, quit.";

  private final Interlock interlock;
  private final Runnable quit;
  private final PrintWriter err;

  Operator(Interlock interlock, Runnable quit, PrintWriter err) {
    this.interlock = interlock;
    this.quit = quit;
    this.err = err;
  }

  /** Reads lines on a thread of its own, for the rest of the process. */
  void listen(InputStream in) {
    var lines = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
    var thread = new Thread(() -> read(lines), "pitchwork-operator");
    thread.setDaemon(true);
    thread.start();
    err.println(HELP);
  }

  /** Acts on one line, and returns the answer. */
  String obey(String line) {
    return switch (line.strip().toLowerCase(Locale.ROOT)) {
      case "release" -> {
        interlock.release();
        yield interlock.isArmed() ? "released" : "released; type 'arm' to drive again";
      }
      case "arm" -> interlock.arm() ? armed() : "type 'release' first";
      case "kicker" -> interlock.armKicker() ? "kickers armed" : "type 'arm' first";
      case "disarm" -> {
        interlock.disarm();
        yield "disarmed";
      }
      case "quit" -> {
        quit.run();
        yield "stopping the robots";
      }
      default -> {
        interlock.emergencyStop();
        yield "EMERGENCY STOP; type 'release' to end it";
      }
    };
  }

  private String armed() {
    return interlock.isKickerArmed() ? "armed" : "armed; type 'kicker' to arm the kickers too";
  }

  private void read(BufferedReader lines) {
    while (true) {
      try {
        String line = lines.readLine();
        if (line == null) {
          // Without its input the emergency stop would be out of reach.
          err.println("the input has ended; " + obey("quit"));
          return;
        }
        err.println(obey(line));
      } catch (IOException e) {
        // A job in the background cannot read its terminal, but it may be brought back.
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(100));
      }
    }
  }
}
