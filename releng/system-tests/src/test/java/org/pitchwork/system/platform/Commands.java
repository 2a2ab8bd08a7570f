package org.pitchwork.system.platform;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;
import org.pitchwork.cli.Cli;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.cli.doctor.DoctorCommand;
import org.pitchwork.cli.log.LogCommand;
import org.pitchwork.cli.match.PlayCommand;
import org.pitchwork.cli.match.PlotCommand;
import org.pitchwork.cli.match.RefereeCommand;
import org.pitchwork.cli.match.ScenarioCommand;
import org.pitchwork.cli.match.SimCommand;
import org.pitchwork.cli.match.TournamentCommand;
import org.pitchwork.cli.match.TuneCommand;
import org.pitchwork.cli.mpc.MpcCommand;
import org.pitchwork.cli.navigate.BaseCommand;
import org.pitchwork.cli.navigate.NavigateCommand;
import org.pitchwork.cli.plan.PlanCommand;
import org.pitchwork.cli.plugins.PluginsCommand;
import org.pitchwork.cli.project.NewCommand;
import org.pitchwork.cli.radio.RadioCommand;
import org.pitchwork.cli.run.CalibrateCommand;
import org.pitchwork.cli.run.RunCommand;
import org.pitchwork.cli.track.TrackCommand;
import org.pitchwork.cli.tree.TreeCommand;
import org.pitchwork.monitor.WatchCommand;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.system.Product;
import org.pitchwork.system.Stack;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The headless product's commands in this process, which saves a start. None can install plugins.
 */
public final class Commands {
  private Commands() {}

  static List<Subcommand> all() {
    Plugins plugins = Stack.plugins();
    return List.of(
        new BaseCommand(),
        new DoctorCommand(plugins),
        new LogCommand(plugins),
        new MpcCommand(),
        new NavigateCommand(plugins),
        new CalibrateCommand(plugins),
        new NewCommand(plugins, null),
        new PlanCommand(plugins),
        new PlayCommand(plugins),
        new PlotCommand(plugins),
        new PluginsCommand(plugins, null),
        new RadioCommand(plugins),
        new RefereeCommand(plugins),
        new RunCommand(plugins),
        new ScenarioCommand(plugins),
        new SimCommand(plugins),
        new TournamentCommand(plugins),
        new TrackCommand(plugins),
        new TreeCommand(plugins),
        new TuneCommand(plugins),
        new WatchCommand());
  }

  static CommandLine parser() {
    var root = new CommandLine(CommandSpec.create().name("pitchwork"));
    for (Subcommand command : all()) {
      root.getSubcommands().getOrDefault(command.parent(), root).addSubcommand(command);
    }
    return root.setCaseInsensitiveEnumValuesAllowed(true);
  }

  /** Returns the commands with all those below them. */
  static List<CommandLine> everyCommand() {
    return descendants(parser()).toList();
  }

  private static Stream<CommandLine> descendants(CommandLine command) {
    return command.getSubcommands().values().stream()
        .flatMap(child -> Stream.concat(Stream.of(child), descendants(child)));
  }

  public static Product.Result run(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int exit =
        new Cli(all(), "", new PrintWriter(out), new PrintWriter(err))
            .execute(Stream.of(arguments).map(Object::toString).toList());
    return new Product.Result(exit, out.toString(), err.toString());
  }
}
