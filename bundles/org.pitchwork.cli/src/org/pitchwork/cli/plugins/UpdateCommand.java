package org.pitchwork.cli.plugins;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.provisioning.Installation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "update",
    description = "Install newer versions, each from the site that the plugin came from.",
    footer = {"%nExample:", "  pitchwork plugins update"})
final class UpdateCommand extends ProvisioningCommand {
  @Option(names = "--trust", description = "Agree to a change of signer.")
  private boolean trust;

  @Parameters(paramLabel = "NAME", arity = "0..*", description = "Default: every installed plugin.")
  private List<String> names = List.of();

  @Override
  public Integer call() {
    List<String> chosen =
        names.isEmpty()
            ? provisioning().installed().stream().map(each -> each.feature().id()).toList()
            : names.stream().map(this::installedName).toList();
    var updated = new ArrayList<Installation>();
    int exit;
    try (var terminal = new Terminal(err(), trust)) {
      exit =
          forEach(
              chosen,
              terminal,
              name -> provisioning().update(name, terminal).ifPresent(updated::add));
    } finally {
      updated.forEach(plugin -> out().println("Updated to " + plugin.feature()));
    }
    if (updated.isEmpty() && exit == 0) {
      out().println("Nothing to update");
    }
    return exit;
  }
}
