package org.pitchwork.provisioning;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The service behind the {@code plugins} commands and the workbench's dialog. Its calls block, and
 * any thread may make them. A change is made whole or not at all, takes effect before the call
 * returns, and reaches the user's other running products within a second.
 *
 * <p>A job that fails throws a {@link ProvisioningException}; a name that means nothing throws an
 * {@code InputException}. A plugin is named by its feature's id or by its short name.
 */
public interface Provisioning {
  /**
   * Starts the installed plugins, and from then on follows the changes that other processes make.
   * The application calls it once.
   *
   * @param notices is told, on any thread, of plugins that come, go or cannot run
   */
  void load(Consumer<String> notices);

  /** Returns the remembered sites, oldest first. */
  List<Site> sites();

  /** Remembers a site, if it can be read. */
  void addSite(Site site, Monitor monitor);

  /** Forgets a site. What was installed from it stays, and is still updated from it. */
  void removeSite(Site site);

  /** Returns the newest version of each plugin on a site, by category and name. */
  List<Offer> browse(Site site, Monitor monitor);

  /** Returns what the user has installed, oldest first. */
  List<Installation> installed();

  /** Tells why an installed plugin does not run, as after an upgrade of the product. */
  Optional<String> problem(Installation installation);

  /**
   * Installs a plugin in place of any other version of it, and remembers the site.
   *
   * @param name takes the newest version, unless it ends in one, as in {@code lanes@1.2.0}
   */
  Installation install(Site site, String name, Monitor monitor);

  /** Installs a newer version from the plugin's own site; empty if there is none. */
  Optional<Installation> update(String name, Monitor monitor);

  /** Removes a plugin, with the libraries that no other needs. */
  Installation remove(String name);
}
