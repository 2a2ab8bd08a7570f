package org.pitchwork.provisioning.p2;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.equinox.internal.p2.metadata.IRequiredCapability;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.pitchwork.provisioning.store.BundleJar;

/**
 * Gathers what a feature needs from its site. Features name exact versions, so the newest match is
 * enough; the framework's resolver has the last word before anything is kept.
 */
@SuppressWarnings("restriction")
final class Needs {
  private static final List<String> FOLLOWED =
      List.of(IInstallableUnit.NAMESPACE_IU_ID, ProductUnits.BUNDLE, ProductUnits.PACKAGE);

  private final List<IInstallableUnit> newestFirst;
  private final ProductUnits product;
  private final List<IInstallableUnit> chosen = new ArrayList<>();
  private final Set<String> unmet = new LinkedHashSet<>();

  Needs(IInstallableUnit feature, List<IInstallableUnit> newestFirst, ProductUnits product) {
    this.newestFirst = newestFirst;
    this.product = product;
    chosen.add(feature);
    // Breadth first, so that the versions which the feature names are chosen before any import.
    for (int next = 0; next < chosen.size(); next++) {
      boolean judged = !waitsForWindow(chosen.get(next));
      for (IRequirement requirement : chosen.get(next).getRequirements()) {
        if (requirement instanceof IRequiredCapability need && isOpen(need)) {
          Optional<IInstallableUnit> match = newestMatch(need);
          match.ifPresent(chosen::add);
          if (match.isEmpty() && judged) {
            unmet.add(describe(need));
          }
        }
      }
    }
  }

  /** Returns the bundles to download. */
  List<IArtifactKey> bundles() {
    return chosen.stream()
        .flatMap(unit -> unit.getArtifacts().stream())
        .filter(key -> key.getClassifier().equals(ProductUnits.BUNDLE))
        .toList();
  }

  /** Returns what neither the product nor the site has, in words. */
  List<String> unmet() {
    return List.copyOf(unmet);
  }

  private boolean isOpen(IRequiredCapability need) {
    boolean namesReserved =
        need.getNamespace().equals(IInstallableUnit.NAMESPACE_IU_ID)
            && product.reserves(need.getName());
    return need.getMin() > 0
        && FOLLOWED.contains(need.getNamespace())
        && product.suits(need.getFilter())
        && !namesReserved
        && !product.meets(need)
        && chosen.stream().noneMatch(need::isMatch);
  }

  /** A headless product keeps a view for the workbench, which alone can tell whether it fits. */
  private boolean waitsForWindow(IInstallableUnit unit) {
    return product.versionOf(ProductUnits.PACKAGE, BundleJar.VIEWS).isEmpty()
        && unit.getRequirements().stream()
            .anyMatch(
                each ->
                    each instanceof IRequiredCapability need
                        && need.getMin() > 0
                        && need.getName().equals(BundleJar.VIEWS));
  }

  private Optional<IInstallableUnit> newestMatch(IRequiredCapability need) {
    return newestFirst.stream()
        .filter(
            unit ->
                need.isMatch(unit)
                    && product.suits(unit.getFilter())
                    && !product.reserves(unit.getId()))
        .findFirst();
  }

  private String describe(IRequiredCapability need) {
    return "it needs "
        + need.getName()
        + " "
        + need.getRange()
        + product
            .versionOf(need.getNamespace(), need.getName())
            .map(version -> ", and this product has " + version)
            .orElse(", which neither this product nor the site has");
  }
}
