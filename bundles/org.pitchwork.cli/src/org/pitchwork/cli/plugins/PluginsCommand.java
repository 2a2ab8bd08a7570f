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
import org.pitchwork.provisioning.Installation;
import org.pitchwork.provisioning.Provisioning;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.SetupKeys;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows the plugins, and holds the commands that change them. */
@Component(service = Subcommand.class, property = Subcommand.NAME + "=plugins")
@Command(
    name = "plugins",
    description = "Show, install, update and remove plugins.",
    subcommands = {
      AvailableCommand.class,
      InstallCommand.class,
      UpdateCommand.class,
      RemoveCommand.class,
      SitesCommand.class
    },
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExamples:",
      "  pitchwork plugins list",
      "  pitchwork plugins install --site pitchwork-site.zip --trust roomy"
    })
public final class PluginsCommand implements Subcommand {
  final Plugins plugins;
  final Provisioning provisioning;

  @Spec private CommandSpec spec;

  @Activate
  public PluginsCommand(@Reference Plugins plugins, @Reference Provisioning provisioning) {
    this.plugins = plugins;
    this.provisioning = provisioning;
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
    listInstallations(out);
  }

  private void listInstallations(PrintWriter out) {
    List<Installation> installed = provisioning.installed();
    if (installed.isEmpty()) {
      return;
    }
    var table = new Table().row("INSTALLED", "VERSION", "STATE", "FROM");
    for (Installation each : installed) {
      String state = provisioning.problem(each).isEmpty() ? "running" : "broken";
      table.row(each.feature().name(), each.feature().version(), state, each.site().toString());
    }
    out.println();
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
