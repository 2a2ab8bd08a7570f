package org.pitchwork.cli.plugins;

import java.io.PrintWriter;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Subcommand;
import org.pitchwork.cli.Table;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.SetupKeys;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows what is installed. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=plugins")
@Command(
    name = "plugins",
    description = "Show the installed plugins and their settings.",
    synopsisSubcommandLabel = "COMMAND")
public final class PluginsCommand implements Subcommand {
  private final Plugins plugins;

  @Spec private CommandSpec spec;

  @Activate
  public PluginsCommand(@Reference Plugins plugins) {
    this.plugins = plugins;
  }

  @Command(
      name = "list",
      description = "List every plugin; * marks a slot's default.",
      footer = {"%nExample:", "  pitchwork plugins list --json"})
  void list(@Option(names = "--json", description = "Print JSON.") boolean json) {
    PrintWriter out = spec.commandLine().getOut();
    List<Installed> all = Installed.all(plugins);
    if (json) {
      Json.println(
          out,
          all.stream()
              .map(
                  each ->
                      Json.object(
                          "kind",
                          each.kind(),
                          "id",
                          each.plugin().id(),
                          "bundle",
                          each.bundle(),
                          "version",
                          each.version(),
                          "description",
                          each.plugin().description()))
              .toList());
      return;
    }
    var table = new Table().row("KIND", "ID", "DESCRIPTION");
    for (Installed each : all) {
      table.row(
          each.kind(),
          each.plugin().id() + (each.isDefault() ? " *" : ""),
          each.plugin().description());
    }
    table.print(out);
  }

  @Command(
      name = "settings",
      description =
          "Print settings with their defaults, units and ranges, ready to paste into a setup file.",
      footer = {
        "%nExamples:",
        "  pitchwork plugins settings rrt",
        "  pitchwork plugins settings > my-team.toml"
      })
  void settings(
      @Parameters(
              paramLabel = "ID",
              arity = "0..1",
              defaultValue = "",
              description = "A plugin. Without it, a whole default setup.")
          String id) {
    var template = new SetupTemplate(spec.commandLine().getOut());
    List<Installed> all = Installed.all(plugins);
    if (id.isEmpty()) {
      template.top();
      template.section("robot", SetupKeys.ROBOT);
      template.section("safety", SetupKeys.SAFETY);
      all.stream()
          .filter(
              each ->
                  each.isDefault()
                      || (each.kind().equals(Installed.NODES)
                          && !each.plugin().settings().isEmpty()))
          .forEach(template::plugin);
      return;
    }
    List<String> ids = all.stream().map(each -> each.plugin().id()).toList();
    if (!ids.contains(id)) {
      throw new InputException("no plugin is called '" + id + "'" + NearMatch.hint(id, ids));
    }
    all.stream().filter(each -> each.plugin().id().equals(id)).forEach(template::plugin);
  }
}
