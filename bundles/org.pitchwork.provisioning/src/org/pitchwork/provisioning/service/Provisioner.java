package org.pitchwork.provisioning.service;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.provisioning.Feature;
import org.pitchwork.provisioning.Installation;
import org.pitchwork.provisioning.Monitor;
import org.pitchwork.provisioning.Offer;
import org.pitchwork.provisioning.Provisioning;
import org.pitchwork.provisioning.ProvisioningException;
import org.pitchwork.provisioning.Site;
import org.pitchwork.provisioning.live.Loader;
import org.pitchwork.provisioning.p2.Catalogue;
import org.pitchwork.provisioning.p2.SiteSession;
import org.pitchwork.provisioning.store.Inventory;
import org.pitchwork.provisioning.store.Store;

/** Keeps plugins in the folder {@code plugins} under the property {@code pitchwork.home}. */
@Component(service = Provisioning.class)
public final class Provisioner implements Provisioning {
  private static final Monitor UNWATCHED = new Monitor() {};

  private interface Job<T> {
    T run(Store.Change change) throws IOException;
  }

  private final BundleContext context;
  private final Path folder;
  private final Store store;
  private final Loader loader;
  private final Running running;

  @Activate
  public Provisioner(BundleContext context, @Reference ServiceComponentRuntime components) {
    this.context = context;
    folder = Path.of(context.getProperty("pitchwork.home"), "plugins");
    store = new Store(folder);
    loader = new Loader(context, components, store);
    running = new Running(store, loader);
  }

  @Deactivate
  public void deactivate() {
    running.close();
  }

  @Override
  public void load(Consumer<String> notices) {
    running.follow(notices);
  }

  @Override
  public List<Site> sites() {
    return store.read().sites();
  }

  @Override
  public void addSite(Site site, Monitor monitor) {
    browse(site, monitor);
    edit(inventory -> inventory.with(site));
  }

  @Override
  public void removeSite(Site site) {
    if (!sites().contains(site)) {
      List<String> known = sites().stream().map(Site::toString).toList();
      throw new InputException(
          site + " is not a remembered site" + NearMatch.hint(site.toString(), known));
    }
    edit(inventory -> inventory.without(site));
  }

  @Override
  public List<Offer> browse(Site site, Monitor monitor) {
    try (var session = new SiteSession(context, site, monitor)) {
      return session.catalogue(loader.product()).offers(store.read());
    } catch (IOException e) {
      throw new ProvisioningException("cannot read " + site + ": " + e, e);
    }
  }

  @Override
  public List<Installation> installed() {
    return store.read().plugins();
  }

  @Override
  public Optional<String> problem(Installation installation) {
    return running.problem(installation.feature().id());
  }

  @Override
  public Installation install(Site site, String name, Monitor monitor) {
    return change(
            monitor,
            change -> take(change, site, catalogue -> Optional.of(catalogue.find(name)), monitor))
        .orElseThrow();
  }

  @Override
  public Optional<Installation> update(String name, Monitor monitor) {
    return change(
        monitor,
        change -> {
          Installation old = change.inventory().named(name);
          return take(change, old.site(), catalogue -> catalogue.newerThan(old.feature()), monitor);
        });
  }

  @Override
  public Installation remove(String name) {
    return change(
        UNWATCHED,
        change -> {
          Installation plugin = change.inventory().named(name);
          running.remove(change, plugin);
          return plugin;
        });
  }

  private Optional<Installation> take(
      Store.Change change,
      Site site,
      Function<Catalogue, Optional<Feature>> choice,
      Monitor monitor)
      throws IOException {
    Optional<Installation> plugin;
    try (var session = new SiteSession(context, site, monitor)) {
      Catalogue catalogue = session.catalogue(loader.product());
      plugin =
          choice
              .apply(catalogue)
              .map(
                  feature ->
                      new Download(store, change, site, monitor)
                          .fetch(session, catalogue, feature));
    }
    if (monitor.cancelled()) {
      throw new ProvisioningException("cancelled");
    }
    if (plugin.isPresent()) {
      monitor.progress("Starting " + plugin.get().feature(), 0.9);
      running.add(change, plugin.get());
    }
    return plugin;
  }

  private void edit(UnaryOperator<Inventory> edit) {
    change(
        UNWATCHED,
        change -> {
          change.commit(edit.apply(change.inventory()));
          return change.inventory();
        });
  }

  private synchronized <T> T change(Monitor monitor, Job<T> job) {
    try (Store.Change change = store.change(monitor)) {
      return job.run(change);
    } catch (IOException e) {
      throw new ProvisioningException(
          "cannot write in " + folder + " (PITCHWORK_HOME chooses another place): " + e, e);
    }
  }
}
