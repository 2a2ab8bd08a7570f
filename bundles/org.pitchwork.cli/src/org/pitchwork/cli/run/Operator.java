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
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchwork.api.referee.TeamRequest;
import org.pitchwork.api.world.Robot;
import org.pitchwork.runtime.report.Order;
import org.pitchwork.runtime.safety.Interlock;

/** The words that an operator types during a run. Anything else is an emergency stop. */
final class Operator {
  static final String HELP =
      "Enter is the emergency stop. Words: release, arm, kicker, disarm, bench ID, play ID, substitute, substitute off, advantage on, advantage off, quit.";

  private static final Pattern ABOUT_A_ROBOT = Pattern.compile("(bench|play) (\\d{1,2})");

  private final Interlock interlock;
  private final Consumer<Order> team;
  private final Runnable quit;
  private final PrintWriter err;

  Operator(Interlock interlock, Consumer<Order> team, Runnable quit, PrintWriter err) {
    this.interlock = interlock;
    this.team = team;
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
    String words = line.strip().toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    Matcher robot = ABOUT_A_ROBOT.matcher(words);
    if (robot.matches() && Integer.parseInt(robot.group(2)) < Robot.ID_COUNT) {
      var order = new Order.Bench(Integer.parseInt(robot.group(2)), robot.group(1).equals("bench"));
      team.accept(order);
      return "robot "
          + order.robot()
          + (order.benched()
              ? " is benched; type 'play " + order.robot() + "' to end that"
              : " may play");
    }
    return switch (words) {
      case "substitute", "substitute on" ->
          ask(TeamRequest.substitution(true), "asking for a substitution");
      case "substitute off" ->
          ask(TeamRequest.substitution(false), "withdrawing the substitution request");
      case "advantage on" ->
          ask(
              TeamRequest.advantage(true),
              "asking to play on when the opponent has too many robots");
      case "advantage off" ->
          ask(TeamRequest.advantage(false), "asking to stop when the opponent has too many robots");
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

  private String ask(TeamRequest request, String answer) {
    team.accept(new Order.Ask(request));
    return answer;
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
