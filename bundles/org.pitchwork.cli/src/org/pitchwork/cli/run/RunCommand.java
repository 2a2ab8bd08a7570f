package org.pitchwork.cli.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.LiveRun;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs one team in real time. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=run")
@Command(
    name = "run",
    description =
        "Run one team, live. A URI's scheme names the plugin; see 'pitchwork plugins list'.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  pitchwork run my-team.toml",
      "  pitchwork run --team yellow --vision udp://224.5.23.2:10020 --referee fixed:force-start"
    })
public final class RunCommand implements Subcommand, Callable<Integer> {
  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SETUP",
      arity = "0..1",
      description = "A TOML setup file. The flags overrule it.")
  private Optional<Path> setupFile = Optional.empty();

  @Option(names = "--team", paramLabel = "blue|yellow", description = "Our colour.")
  private Optional<TeamColor> team = Optional.empty();

  @Option(names = "--vision", paramLabel = "URI", description = "udp://HOST:PORT or log:FILE.")
  private Optional<String> vision = Optional.empty();

  @Option(
      names = "--referee",
      paramLabel = "URI",
      description = "udp://HOST:PORT, log:FILE or fixed:COMMAND.")
  private Optional<String> referee = Optional.empty();

  @Option(names = "--radio", paramLabel = "URI", description = "Such as ssl-sim://HOST:PORT.")
  private Optional<String> radio = Optional.empty();

  @Option(
      names = "--duration",
      paramLabel = "S",
      description = "Seconds to run. Without it, until Ctrl-C or the end of a log.")
  private double duration = Double.POSITIVE_INFINITY;

  @Activate
  public RunCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Override
  public Integer call() {
    if (!(duration > 0)) {
      throw new InputException("--duration", 0, "must be more than 0 seconds");
    }
    var monitor = new RunMonitor(spec.commandLine().getErr());
    var run = new LiveRun(TeamLoop.builder(setup(), plugins).build(), monitor);
    // On Ctrl-C or SIGTERM the JVM waits for this hook, and so for the robots' stop.
    Runtime.getRuntime().addShutdownHook(new Thread(run::stopAndWait, "pitchwork-stop"));
    run.run(duration);
    spec.commandLine().getOut().println(monitor.summary());
    return ExitCode.OK;
  }

  private Setup setup() {
    Setup setup = setupFile.map(file -> Setup.read(file, plugins)).orElse(Setup.DEFAULT);
    setup = team.map(setup::withTeam).orElse(setup);
    setup = withLink(setup, Slot.VISION, vision);
    setup = withLink(setup, Slot.REFEREE, referee);
    return withLink(setup, Slot.RADIO, radio);
  }

  private Setup withLink(Setup setup, Slot<?> slot, Optional<String> uri) {
    return uri.map(text -> setup.withLink(slot, text, plugins)).orElse(setup);
  }
}
