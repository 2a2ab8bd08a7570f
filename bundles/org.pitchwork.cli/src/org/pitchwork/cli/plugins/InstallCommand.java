package org.pitchwork.cli.plugins;

import java.util.ArrayList;
import java.util.List;
import org.pitchwork.core.input.InputException;
import org.pitchwork.provisioning.Feature;
import org.pitchwork.provisioning.Installation;
import org.pitchwork.provisioning.Offer;
import org.pitchwork.provisioning.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "install",
    description =
        "Install a plugin, also into products that are running. It runs with your rights.",
    footer = {"%nExample:", "  pitchwork plugins install --site pitchwork-site.zip --trust roomy"})
final class InstallCommand extends ProvisioningCommand {
  @Mixin private SiteOptions options;

  @Option(
      names = "--trust",
      description = "Agree to bundles that are unsigned or have a new signer.")
  private boolean trust;

  @Parameters(
      paramLabel = "NAME",
      description = "As 'available' shows it; NAME@1.2.0 picks a version.")
  private String name;

  @Override
  public Integer call() {
    Installation plugin;
    try (var terminal = new Terminal(err(), trust)) {
      plugin =
          provisioning()
              .install(options.site().orElseGet(() -> findSite(terminal)), name, terminal);
    }
    out().println("Installed " + plugin.feature());
    broughtBy(plugin)
        .forEach(
            each ->
                out()
                    .println(
                        "  "
                            + each.kind()
                            + " '"
                            + each.plugin().id()
                            + "': "
                            + each.plugin().description()));
    return 0;
  }

  private Site findSite(Terminal terminal) {
    List<Site> sites = rememberedSites();
    if (sites.size() == 1) {
      return sites.get(0);
    }
    var offers = new ArrayList<Offer>();
    forEach(sites, terminal, site -> offers.addAll(provisioning().browse(site, terminal)));
    String id =
        Feature.idOf(
            name.split("@", 2)[0],
            offers.stream().map(Offer::feature).toList(),
            "is on the sites that answered");
    List<Site> having =
        offers.stream().filter(offer -> offer.feature().id().equals(id)).map(Offer::site).toList();
    if (having.size() > 1) {
      throw new InputException("several sites have '" + name + "'; choose with --site: " + having);
    }
    return having.get(0);
  }
}
