package org.pitchwork.cli.navigate;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.base.protocol.Datagram;
import org.pitchwork.base.protocol.Reports;
import org.pitchwork.base.protocol.TextSocket;
import org.pitchwork.cli.Durations;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.lab.LabSetup;
import org.pitchwork.lab.Room;
import org.pitchwork.lab.ScenarioFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What an operator does with a base that runs live. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=base")
@Command(
    name = "base",
    description = "Give goals to a running mobile base, or simulate one behind UDP.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {"%nExample:", "  pitchwork base goal 2.5 0.8 0"})
public final class BaseCommand implements Subcommand {
  private static final String TEAM = "127.0.0.1:" + TextSocket.REPORT_PORT;
  private static final String BASE = "127.0.0.1:" + TextSocket.COMMAND_PORT;
  private static final String TO = "Where the run listens; ${DEFAULT-VALUE} by default.";

  /** Milliseconds between two looks at the socket, and the looks that an answer may take. */
  private static final int TICK = 50;

  private static final int PATIENCE = 60;

  @Spec private CommandSpec spec;

  @Command(
      name = "setup",
      description = "Print the setup that 'navigate' uses, to start from.",
      footer = {"%nExample:", "  pitchwork base setup > my-base.toml"})
  void setup() {
    spec.commandLine().getOut().print(LabSetup.guided());
    spec.commandLine().getOut().flush();
  }

  @Command(
      name = "goal",
      description = "Send a goal, in place of those that stand.",
      footer = {"%nExample:", "  pitchwork base goal 2.5 -0.8 1.57 --append"})
  int goal(
      @Parameters(paramLabel = "X", description = "Metres.") double x,
      @Parameters(paramLabel = "Y", description = "Metres.") double y,
      @Parameters(paramLabel = "HEADING", description = "Radians.") double heading,
      @Option(names = "--append", description = "Go there after the goals that stand.")
          boolean append,
      @Option(names = "--to", paramLabel = "HOST:PORT", defaultValue = TEAM, description = TO)
          String to) {
    var goal = new Datagram().add(append ? "then" : "goal", x, y, heading);
    // The run would drop a bad goal without an answer.
    Reports.read(goal.toString(), TeamColor.BLUE);
    return order(goal, to);
  }

  @Command(
      name = "cancel",
      description = "Drop all goals; the base stops.",
      footer = {"%nExample:", "  pitchwork base cancel"})
  int cancel(
      @Option(names = "--to", paramLabel = "HOST:PORT", defaultValue = TEAM, description = TO)
          String to) {
    return order(new Datagram().add("cancel"), to);
  }

  @Command(
      name = "serve",
      description = "Simulate a scenario in real time, as a base on UDP.",
      footer = {"%nExample:", "  pitchwork base serve examples/navigation/corridor.toml"})
  int serve(
      @Parameters(paramLabel = "SCENARIO", description = "A navigation scenario.") Path file,
      @Option(names = "--to", paramLabel = "HOST:PORT", defaultValue = TEAM, description = TO)
          String to,
      @Option(
              names = "--listen",
              paramLabel = "HOST:PORT",
              defaultValue = BASE,
              description = "Where commands arrive; ${DEFAULT-VALUE} by default.")
          String listen,
      @Option(
              names = "--duration",
              paramLabel = "S",
              defaultValue = "Infinity",
              description = "Seconds to run. Without it, until Ctrl-C.")
          double duration) {
    Durations.check(duration);
    var room = new Room(ScenarioFile.read(TextFile.read(file)), 1);
    InetSocketAddress team = Addresses.parse(to, TextSocket.REPORT_PORT);
    try (TextSocket socket = TextSocket.listen(Addresses.parse(listen, TextSocket.COMMAND_PORT))) {
      long start = System.nanoTime();
      // An order is sent only once, so it waits until a run is there to hear it.
      boolean heard = false;
      while (room.time() < duration && !Thread.currentThread().isInterrupted()) {
        socket.send(heard ? room.report() : room.readings(), team);
        pause();
        room.advance((System.nanoTime() - start) / 1e9 - room.time());
        for (TextSocket.Letter letter : socket.drain()) {
          heard = true;
          obey(room, letter);
        }
      }
    } catch (IOException e) {
      return failed("cannot send to " + to + ": " + e.getMessage());
    }
    return ExitCode.OK;
  }

  private void obey(Room room, TextSocket.Letter letter) {
    try {
      room.obey(letter.text());
    } catch (InputException e) {
      spec.commandLine().getErr().println("ignored a datagram: " + e.getMessage());
    }
  }

  private int order(Datagram order, String to) {
    InetSocketAddress team = Addresses.parse(to, TextSocket.REPORT_PORT);
    try (TextSocket socket = TextSocket.towards(team)) {
      socket.send(order, team);
      String confirmation = new Datagram().add("ok").toString();
      for (int look = 0; look < PATIENCE; look++) {
        pause();
        if (socket.drain().stream().anyMatch(letter -> letter.text().equals(confirmation))) {
          return ExitCode.OK;
        }
      }
    } catch (IOException e) {
      return failed("cannot send to " + to + ": " + e.getMessage());
    }
    return failed("no run at " + to + " confirmed the order; does one run with the vision 'base'?");
  }

  private int failed(String reason) {
    spec.commandLine().getErr().println(reason);
    return ExitCode.SOFTWARE;
  }

  private static void pause() {
    LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(TICK));
  }
}
