package org.pitchwork.cli.radio;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.api.radio.Port;
import org.pitchwork.api.radio.RadioTransportFactory;
import org.pitchwork.api.world.Robot;
import org.pitchwork.cli.SignalGuard;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.cli.Table;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.RadioBench;
import org.pitchwork.runtime.WheelTest;
import org.pitchwork.runtime.plugins.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Lists ports, shows how a link is doing, and spins a robot's wheels. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=radio")
@Command(
    name = "radio",
    description = "Find and try the link to the robots.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExamples:",
      "  pitchwork radio status --radio xbee:/dev/ttyUSB0",
      "  pitchwork radio test my-team.toml --robot 3 --arm"
    })
public final class RadioCommand implements Subcommand {
  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Activate
  public RadioCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Command(
      name = "ports",
      description = "List the devices that a radio could use.",
      footer = {"%nExample:", "  pitchwork radio ports"})
  int ports() {
    Map<String, Port> ports = new TreeMap<>();
    Map<String, List<String>> radios = new TreeMap<>();
    for (RadioTransportFactory radio : plugins.all(RadioTransportFactory.class)) {
      for (Port port : radio.ports()) {
        ports.put(port.address(), port);
        radios.computeIfAbsent(port.address(), unused -> new ArrayList<>()).add(radio.id());
      }
    }
    if (ports.isEmpty()) {
      spec.commandLine().getErr().println("No port was found. Is the radio plugged in?");
      return ExitCode.OK;
    }
    var table = new Table().row("PORT", "RADIOS", "DEVICE");
    ports.forEach(
        (address, port) ->
            table.row(address, String.join(", ", radios.get(address)), port.description()));
    table.print(spec.commandLine().getOut());
    return ExitCode.OK;
  }

  @Command(
      name = "status",
      description = "Send the robots stops for two seconds; show the link and who answers.",
      footer = {"%nExample:", "  pitchwork radio status --radio xbee:/dev/ttyUSB0"})
  int status(@Mixin LinkOptions link) {
    try (var bench = new RadioBench(link.setup(plugins), plugins)) {
      bench.listen(2);
      return Findings.print(bench, spec.commandLine().getOut());
    }
  }

  @Command(
      name = "test",
      sortOptions = false,
      description = {
        "Spin each wheel of one robot in turn, then drive it ahead, left and round.",
        "Put the robot on a stand first."
      },
      footer = {"%nExample:", "  pitchwork radio test my-team.toml --robot 3 --arm"})
  int test(
      @Mixin LinkOptions link,
      @Option(names = "--robot", paramLabel = "ID", required = true, description = "Its id.")
          int robot,
      @Option(
              names = "--speed",
              paramLabel = "M/S",
              defaultValue = "0.3",
              description = "Of the robot as a whole; 0.3 by default, 1 at most.")
          double speed,
      @Option(
              names = "--seconds",
              paramLabel = "S",
              defaultValue = "1.5",
              description = "For each step; 1.5 by default, 30 at most.")
          double seconds,
      @Option(names = "--arm", description = "Let a real robot move.") boolean arm) {
    require(robot >= 0 && robot < Robot.ID_COUNT, "--robot", "must be from 0 to 15");
    require(speed > 0 && speed <= 1, "--speed", "must be more than 0 and at most 1 m/s");
    require(seconds > 0 && seconds <= 30, "--seconds", "must be more than 0 and at most 30");
    PrintWriter out = spec.commandLine().getOut();
    var bench = new RadioBench(link.setup(plugins), plugins);
    // Closed in reverse, so that a signal waits until the radio has sent its stop.
    var guard = new SignalGuard(bench.interlock()::emergencyStop);
    try (guard;
        bench) {
      if (arm) {
        bench.interlock().arm();
      }
      require(
          bench.interlock().isArmed(),
          "",
          "this radio reaches real robots; put robot " + robot + " on a stand and add --arm");
      for (WheelTest.Step step : WheelTest.steps(bench.drive(), robot, speed)) {
        if (!bench.interlock().isEmergencyStopped()) {
          out.println(step.words());
          out.flush();
          bench.move(step.command(), seconds);
        }
      }
      return Findings.print(bench, out);
    }
  }

  private static void require(boolean holds, String source, String message) {
    if (!holds) {
      throw new InputException(source, 0, message);
    }
  }
}
