package org.pitchwork.provisioning.live;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.pitchwork.provisioning.Installation;
import org.pitchwork.provisioning.store.BundleJar;
import org.pitchwork.provisioning.store.Inventory;
import org.pitchwork.provisioning.store.Store;

/** Keeps the framework's bundles in step with an inventory. One thread at a time. */
public final class Loader {
  private static final String LOCATION = "pitchwork-plugin:";

  /** Only ends the wait for a plugin that never stops. */
  private static final int MOST_REFRESH_SECONDS = 60;

  private final BundleContext context;
  private final Store store;
  private final Health health;

  public Loader(BundleContext context, ServiceComponentRuntime components, Store store) {
    this.context = context;
    this.store = store;
    this.health = new Health(context, components);
  }

  /** Returns the bundles that ship with the product. */
  public List<Bundle> product() {
    return Arrays.stream(context.getBundles()).filter(bundle -> !isPlugin(bundle)).toList();
  }

  /** Tells whether no plugin may bring another version of one of the product's bundles. */
  public static boolean isReserved(Bundle bundle) {
    var headers = bundle.getHeaders("");
    return bundle.getSymbolicName().startsWith("org.pitchwork.")
        || BundleJar.isExclusive(
            headers.get(Constants.BUNDLE_SYMBOLICNAME), headers.get("Service-Component"));
  }

  /**
   * Makes the inventory's plugins run, and no others. Those that run already are not disturbed.
   *
   * @return why plugins do not run, by their ids
   */
  public Map<String, String> apply(Inventory inventory) {
    var faults = new HashMap<String, String>();
    Map<String, BundleJar> wanted = choose(inventory, faults);
    uninstallAllBut(wanted.keySet(), faults);
    var bundles = new LinkedHashMap<String, Bundle>();
    wanted.forEach(
        (name, jar) -> {
          // A reference leaves the jar where it is.
          try (InputStream in = new URL("reference:" + jar.file().toUri()).openStream()) {
            bundles.put(name, context.installBundle(LOCATION + name, in));
          } catch (IOException | BundleException e) {
            faults.put(name, name + ": " + e.getMessage());
          }
        });
    bundles.forEach((name, bundle) -> health.start(bundle).ifPresent(why -> faults.put(name, why)));
    var problems = new TreeMap<String, String>();
    for (Installation plugin : inventory.plugins()) {
      plugin.jars().stream()
          .filter(faults::containsKey)
          .findFirst()
          .ifPresent(jar -> problems.put(plugin.feature().id(), faults.get(jar)));
    }
    return problems;
  }

  /**
   * Leaves out what the product has, all but the newest of an exclusive bundle, and views where
   * there is no window.
   */
  private Map<String, BundleJar> choose(Inventory inventory, Map<String, String> faults) {
    var chosen = new LinkedHashMap<String, BundleJar>();
    for (String name : inventory.jars()) {
      try {
        BundleJar jar = BundleJar.read(store.jar(name));
        if (product().stream().noneMatch(bundle -> replaces(bundle, jar))
            && (!jar.needsWindow() || hasWindow())) {
          chosen.merge(
              jar.exclusive() ? jar.name() : jar.name() + " " + jar.version(),
              jar,
              (first, second) -> second.version().compareTo(first.version()) > 0 ? second : first);
        }
      } catch (IOException e) {
        faults.put(name, store.jar(name) + " is missing or damaged; install the plugin again");
      }
    }
    var byFile = new LinkedHashMap<String, BundleJar>();
    chosen.values().forEach(jar -> byFile.put(jar.file().toFile().getName(), jar));
    return byFile;
  }

  private boolean hasWindow() {
    String namespace = BundleRevision.PACKAGE_NAMESPACE;
    return product().stream()
        .flatMap(
            bundle ->
                bundle.adapt(BundleRevision.class).getDeclaredCapabilities(namespace).stream())
        .anyMatch(export -> BundleJar.VIEWS.equals(export.getAttributes().get(namespace)));
  }

  private static boolean replaces(Bundle bundle, BundleJar jar) {
    return jar.name().equals(bundle.getSymbolicName())
        && (isReserved(bundle) || jar.version().equals(bundle.getVersion()));
  }

  private void uninstallAllBut(Set<String> wanted, Map<String, String> faults) {
    var gone = new ArrayList<Bundle>();
    for (Bundle bundle : context.getBundles()) {
      String name = bundle.getLocation().replace(LOCATION, "");
      if (isPlugin(bundle) && !wanted.contains(name)) {
        try {
          bundle.uninstall();
          gone.add(bundle);
        } catch (BundleException e) {
          faults.put(name, name + ": " + e.getMessage());
        }
      }
    }
    if (gone.isEmpty()) {
      return;
    }
    var refreshed = new CompletableFuture<Boolean>();
    context
        .getBundle(0)
        .adapt(FrameworkWiring.class)
        .refreshBundles(gone, event -> refreshed.complete(true));
    refreshed.completeOnTimeout(false, MOST_REFRESH_SECONDS, TimeUnit.SECONDS).join();
  }

  private static boolean isPlugin(Bundle bundle) {
    return bundle.getLocation().startsWith(LOCATION);
  }
}
