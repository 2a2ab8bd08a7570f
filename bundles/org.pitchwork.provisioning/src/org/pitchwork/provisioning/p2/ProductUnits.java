package org.pitchwork.provisioning.p2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.equinox.p2.metadata.IInstallableUnit;
import org.eclipse.equinox.p2.metadata.IProvidedCapability;
import org.eclipse.equinox.p2.metadata.IRequirement;
import org.eclipse.equinox.p2.metadata.MetadataFactory;
import org.eclipse.equinox.p2.metadata.Version;
import org.eclipse.equinox.p2.metadata.expression.IMatchExpression;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.pitchwork.provisioning.live.Loader;

/** The running product in p2's terms: what its bundles provide, and the system that it runs on. */
final class ProductUnits {
  static final String PACKAGE = "java.package";
  static final String BUNDLE = "osgi.bundle";

  private final Set<String> reserved = new HashSet<>();
  private final IInstallableUnit product;

  ProductUnits(List<Bundle> bundles, BundleContext context) {
    var provided = new ArrayList<IProvidedCapability>();
    for (Bundle bundle : bundles) {
      String name = bundle.getSymbolicName();
      provided.add(capability(IInstallableUnit.NAMESPACE_IU_ID, name, bundle.getVersion()));
      provided.add(capability(BUNDLE, name, bundle.getVersion()));
      for (BundleCapability export :
          bundle
              .adapt(BundleRevision.class)
              .getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)) {
        Map<String, Object> attributes = export.getAttributes();
        provided.add(
            capability(
                PACKAGE,
                String.valueOf(attributes.get(BundleRevision.PACKAGE_NAMESPACE)),
                attributes.getOrDefault("version", "0")));
      }
      if (Loader.isReserved(bundle)) {
        reserved.add(name);
      }
    }
    var description = new MetadataFactory.InstallableUnitDescription();
    description.setId("product");
    description.addProvidedCapabilities(provided);
    for (String key : List.of("osgi.os", "osgi.ws", "osgi.arch")) {
      description.setProperty(key, context.getProperty(key));
    }
    product = MetadataFactory.createInstallableUnit(description);
  }

  boolean meets(IRequirement requirement) {
    return requirement.isMatch(product);
  }

  /** Tells whether something that may be for one system only is for this one. */
  boolean suits(@Nullable IMatchExpression<IInstallableUnit> filter) {
    return filter == null || filter.isMatch(product);
  }

  /** Tells whether the product's own copy of a bundle stands in for any other. */
  boolean reserves(String bundle) {
    return reserved.contains(bundle);
  }

  Optional<Version> versionOf(String namespace, String name) {
    return product.getProvidedCapabilities().stream()
        .filter(each -> each.getNamespace().equals(namespace) && each.getName().equals(name))
        .map(IProvidedCapability::getVersion)
        .max(Comparator.naturalOrder());
  }

  private static IProvidedCapability capability(String namespace, String name, Object version) {
    return MetadataFactory.createProvidedCapability(
        namespace, name, Version.create(version.toString()));
  }
}
