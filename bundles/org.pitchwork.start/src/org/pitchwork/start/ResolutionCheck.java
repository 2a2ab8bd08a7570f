package org.pitchwork.start;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Ends the process with the cause if one of the product's bundles does not resolve. Equinox would
 * only write that to its log, and go on without the bundle.
 */
public final class ResolutionCheck implements BundleActivator {
  private static final int MOST_TOLD = 3;

  @Override
  public void start(BundleContext context) {
    var broken = new ArrayList<Bundle>();
    for (Bundle bundle : context.getBundles()) {
      // Installed plugins have locations of another kind, and a broken one is only left out.
      if (bundle.getState() == Bundle.INSTALLED
          && bundle.getLocation().contains("reference:")
          && bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null) {
        broken.add(bundle);
      }
    }
    if (broken.isEmpty()
        || context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(broken)) {
      return;
    }
    System.err.println("pitchwork: this product is damaged; unpack or build it again.");
    causes(broken).forEach(System.err::println);
    // An orderly exit would wait for the framework, which is waiting for this method.
    Runtime.getRuntime().halt(1);
  }

  @Override
  public void stop(BundleContext context) {}

  /** The shortest reports are those of the bundles that lack something themselves. */
  private static List<String> causes(List<Bundle> broken) {
    var causes = new ArrayList<String>();
    for (Bundle bundle : broken) {
      try {
        if (bundle.getState() == Bundle.INSTALLED) {
          // Only a failed start gives the resolver's report, and only up to the present level.
          bundle.adapt(BundleStartLevel.class).setStartLevel(1);
          bundle.start(Bundle.START_TRANSIENT);
        }
      } catch (BundleException e) {
        causes.add(String.valueOf(e.getMessage()).strip());
      }
    }
    return causes.stream()
        .sorted(Comparator.comparingInt(String::length))
        .limit(MOST_TOLD)
        .toList();
  }
}
