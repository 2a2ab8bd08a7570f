package org.pitchwork.cli.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.pitchwork.cli.Json;
import org.pitchwork.cli.Table;
import org.pitchwork.provisioning.Offer;
import org.pitchwork.provisioning.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "available",
    description = "List what update sites offer.",
    footer = {"%nExample:", "  pitchwork plugins available --site pitchwork-site.zip"})
final class AvailableCommand extends ProvisioningCommand {
  @Mixin private SiteOptions options;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() {
    var offers = new ArrayList<Offer>();
    int exit;
    try (var terminal = new Terminal(err(), false)) {
      List<Site> sites = options.site().map(List::of).orElseGet(this::rememberedSites);
      exit = forEach(sites, terminal, site -> offers.addAll(provisioning().browse(site, terminal)));
    }
    if (json) {
      Json.println(out(), offers.stream().map(AvailableCommand::toJson).toList());
    } else if (!offers.isEmpty()) {
      var table = new Table().row("CATEGORY", "NAME", "VERSION", "STATE", "DESCRIPTION");
      for (Offer offer : offers) {
        table.row(
            offer.category(),
            offer.feature().name(),
            offer.feature().version(),
            state(offer),
            offer.description());
      }
      table.print(out());
    } else if (exit == 0) {
      err().println("No plugins are on offer; a site must list them as features.");
    }
    return exit;
  }

  private static Map<String, Object> toJson(Offer offer) {
    return Json.object(
        "name",
        offer.feature().name(),
        "id",
        offer.feature().id(),
        "version",
        offer.feature().version(),
        "category",
        offer.category(),
        "state",
        state(offer),
        "site",
        offer.site().uri().toString(),
        "description",
        offer.description());
  }

  private static String state(Offer offer) {
    return offer.state().name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
