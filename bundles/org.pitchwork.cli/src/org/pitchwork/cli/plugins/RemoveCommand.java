package org.pitchwork.cli.plugins;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "remove",
    description = "Remove a plugin. A team that is using it brakes, and goes on with the default.",
    footer = {"%nExample:", "  pitchwork plugins remove roomy"})
final class RemoveCommand extends ProvisioningCommand {
  @Parameters(paramLabel = "NAME", description = "As 'list' shows it.")
  private String name;

  @Override
  public Integer call() {
    out().println("Removed " + provisioning().remove(installedName(name)).feature());
    return 0;
  }
}
