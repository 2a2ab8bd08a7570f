package org.pitchwork.cli.match;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.cli.Table;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.sim.settings.SimSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The simulator on its own. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=sim")
@Command(
    name = "sim",
    description = "Offer the simulator over the network, or list its settings.",
    synopsisSubcommandLabel = "COMMAND",
    subcommands = ServeCommand.class,
    footer = {"%nExample:", "  pitchwork sim serve --yellow default"})
public final class SimCommand implements Subcommand {
  final Plugins plugins;

  @Spec private CommandSpec spec;

  @Activate
  public SimCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Command(
      name = "settings",
      description = "List what --sim and a scenario's [simulator] can set.",
      footer = {"%nExample:", "  pitchwork sim settings"})
  void settings() {
    var table = new Table().row("KEY", "DEFAULT", "ALLOWED", "MEANING");
    for (Setting<?> setting : SimSettings.ALL) {
      String allowed = setting.type() == Setting.Type.FLAG ? "true, false" : setting.allowed();
      table.row(setting.key(), setting.defaultValue().toString(), allowed, setting.description());
    }
    table.print(spec.commandLine().getOut());
  }
}
