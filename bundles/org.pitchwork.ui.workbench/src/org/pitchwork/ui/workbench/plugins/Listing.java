package org.pitchwork.ui.workbench.plugins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;
import org.pitchwork.provisioning.Feature;
import org.pitchwork.provisioning.Installation;
import org.pitchwork.provisioning.Monitor;
import org.pitchwork.provisioning.Offer;
import org.pitchwork.provisioning.Provisioning;
import org.pitchwork.provisioning.ProvisioningException;
import org.pitchwork.provisioning.Site;

/**
 * One row of the dialog: a plugin that a site offers, that is installed, or both.
 *
 * @param problem why it is installed and does not run; empty if it does
 */
record Listing(
    Feature feature, Optional<Offer> offer, Optional<Installation> installation, String problem) {
  /** Asks every site, which may be slow. One that fails is reported, and the others still count. */
  static List<Listing> all(Provisioning provisioning, Monitor monitor, Consumer<String> failures) {
    var offers = new ArrayList<Offer>();
    for (Site site : provisioning.sites()) {
      try {
        offers.addAll(monitor.cancelled() ? List.of() : provisioning.browse(site, monitor));
      } catch (ProvisioningException | InputException e) {
        failures.accept(String.valueOf(e.getMessage()));
      }
    }
    var listings = new ArrayList<Listing>();
    for (Installation installed : provisioning.installed()) {
      // Updates come only from the site that it was installed from.
      Optional<Offer> offer =
          offers.stream()
              .filter(
                  one ->
                      one.site().equals(installed.site())
                          && one.feature().id().equals(installed.feature().id()))
              .findFirst();
      offer.ifPresent(offers::remove);
      listings.add(
          new Listing(
              installed.feature(),
              offer,
              Optional.of(installed),
              provisioning.problem(installed).orElse("")));
    }
    offers.forEach(
        offer ->
            listings.add(new Listing(offer.feature(), Optional.of(offer), Optional.empty(), "")));
    listings.sort(
        Comparator.comparing(Listing::isBuiltIn)
            .thenComparing(listing -> listing.feature().name()));
    return listings;
  }

  boolean isBuiltIn() {
    return offered(Offer.State.BUILT_IN);
  }

  boolean mayInstall() {
    return installation.isEmpty() && !isBuiltIn();
  }

  boolean mayUpdate() {
    return installation.isPresent() && (offer.isEmpty() || offered(Offer.State.UPDATE));
  }

  String state() {
    if (!problem.isEmpty()) {
      return "Does not run";
    }
    if (installation.isPresent()) {
      return offered(Offer.State.UPDATE) ? "Has an update" : "Installed";
    }
    return isBuiltIn() ? "Built in" : "Available";
  }

  String details() {
    Site site = installation.map(Installation::site).or(() -> offer.map(Offer::site)).orElseThrow();
    return Stream.of(problem, offer.map(Offer::description).orElse("").strip(), "From " + site)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private boolean offered(Offer.State state) {
    return offer.filter(one -> one.state() == state).isPresent();
  }
}
