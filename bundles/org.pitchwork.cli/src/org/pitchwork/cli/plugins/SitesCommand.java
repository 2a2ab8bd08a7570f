package org.pitchwork.cli.plugins;

import org.jspecify.annotations.Nullable;
import org.pitchwork.provisioning.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "sites",
    description = "List the remembered update sites. Installing from a site remembers it.",
    footer = {"%nExample:", "  pitchwork plugins sites --add /shared/lab-plugins"})
final class SitesCommand extends ProvisioningCommand {
  @Option(names = "--add", paramLabel = "SITE", description = "Remember a site.")
  private @Nullable String add;

  @Option(names = "--remove", paramLabel = "SITE", description = "Forget a site.")
  private @Nullable String remove;

  @Option(names = "--allow-http", description = SiteOptions.ALLOW_HTTP)
  private boolean allowHttp;

  @Override
  public Integer call() {
    if (add != null) {
      try (var terminal = new Terminal(err(), false)) {
        provisioning().addSite(Site.parse(add, allowHttp), terminal);
      }
    }
    if (remove != null) {
      provisioning().removeSite(Site.parse(remove, true));
    }
    provisioning().sites().forEach(out()::println);
    return 0;
  }
}
