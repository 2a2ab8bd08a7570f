package org.pitchwork.provisioning.p2;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.Version;
import org.eclipse.equinox.p2.query.QueryUtil;
import org.pitchwork.core.input.InputException;
import org.pitchwork.provisioning.Feature;
import org.pitchwork.provisioning.Offer;
import org.pitchwork.provisioning.ProvisioningException;
import org.pitchwork.provisioning.Site;
import org.pitchwork.provisioning.store.Inventory;

/** The plugins on one site. */
public final class Catalogue {
  private static final String GROUP = ".feature.group";
  private static final int MOST_TOLD = 8;

  private final Site site;
  private final List<IInstallableUnit> newestFirst;
  private final ProductUnits product;

  Catalogue(Site site, List<IInstallableUnit> newestFirst, ProductUnits product) {
    this.site = site;
    this.newestFirst = newestFirst;
    this.product = product;
  }

  /** Returns the newest version of each plugin, by category and name. */
  public List<Offer> offers(Inventory inventory) {
    var offers = new TreeMap<String, Offer>();
    features().forEach(unit -> offers.computeIfAbsent(unit.getId(), id -> offer(unit, inventory)));
    return offers.values().stream()
        .sorted(
            Comparator.comparing(Offer::category).thenComparing(offer -> offer.feature().name()))
        .toList();
  }

  /**
   * Returns what {@code name} or {@code name@version} means, or throws an {@link InputException}.
   */
  public Feature find(String text) {
    String[] parts = text.split("@", 2);
    List<Feature> all = features().map(Catalogue::feature).toList();
    String id = Feature.idOf(parts[0], all, "is on " + site);
    List<Feature> versions = all.stream().filter(feature -> feature.id().equals(id)).toList();
    return versions.stream()
        .filter(
            feature -> parts.length == 1 || (feature.version() + ".").startsWith(parts[1] + "."))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    site
                        + " has no "
                        + text
                        + "; its versions are "
                        + versions.stream()
                            .map(Feature::version)
                            .collect(Collectors.joining(", "))));
  }

  /** Returns the newest version of a feature, if it is newer. */
  public Optional<Feature> newerThan(Feature old) {
    Feature newest =
        features()
            .map(Catalogue::feature)
            .filter(feature -> feature.id().equals(old.id()))
            .findFirst()
            .orElseThrow(
                () -> new ProvisioningException(site + " no longer has '" + old.name() + "'"));
    return Optional.of(newest).filter(feature -> isNewer(feature, old));
  }

  /** Returns the bundles that a feature adds to the product, or throws if it does not fit. */
  public List<IArtifactKey> bundlesOf(Feature feature) {
    IInstallableUnit unit =
        features().filter(each -> feature(each).equals(feature)).findFirst().orElseThrow();
    var needs = new Needs(unit, newestFirst, product);
    if (!needs.unmet().isEmpty()) {
      throw new ProvisioningException(
          feature
              + " does not fit this product:\n  "
              + needs.unmet().stream().limit(MOST_TOLD).collect(Collectors.joining("\n  ")));
    }
    if (needs.bundles().isEmpty()) {
      throw new ProvisioningException("'" + feature.name() + "' is built into this product");
    }
    return needs.bundles();
  }

  private Stream<IInstallableUnit> features() {
    return newestFirst.stream()
        .filter(
            unit ->
                unit.getId().matches("[\\w.-]+" + Pattern.quote(GROUP))
                    && product.suits(unit.getFilter()));
  }

  private Offer offer(IInstallableUnit unit, Inventory inventory) {
    Feature feature = feature(unit);
    var needs = new Needs(unit, newestFirst, product);
    Offer.State state =
        inventory
            .find(feature.id())
            .map(
                old -> isNewer(feature, old.feature()) ? Offer.State.UPDATE : Offer.State.INSTALLED)
            .orElse(
                needs.bundles().isEmpty() && needs.unmet().isEmpty()
                    ? Offer.State.BUILT_IN
                    : Offer.State.AVAILABLE);
    String category =
        newestFirst.stream()
            .filter(
                each ->
                    QueryUtil.isCategory(each)
                        && each.getRequirements().stream().anyMatch(unit::satisfies))
            .map(each -> text(each, IInstallableUnit.PROP_NAME))
            .findFirst()
            .orElse("");
    return new Offer(feature, text(unit, IInstallableUnit.PROP_DESCRIPTION), category, site, state);
  }

  private static boolean isNewer(Feature feature, Feature old) {
    return Version.create(feature.version()).compareTo(Version.create(old.version())) > 0;
  }

  private static Feature feature(IInstallableUnit unit) {
    String id = unit.getId().substring(0, unit.getId().length() - GROUP.length());
    return new Feature(id, unit.getVersion().toString(), text(unit, IInstallableUnit.PROP_NAME));
  }

  /** Returns a stranger's text on one line, without characters that a terminal would obey. */
  private static String text(IInstallableUnit unit, String key) {
    return Objects.requireNonNullElse(unit.getProperty(key, null), "")
        .replaceAll("[\\s\\p{Cc}]+", " ")
        .strip();
  }
}
