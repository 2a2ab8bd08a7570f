package org.pitchwork.cli.plugins;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.pitchwork.core.input.InputException;
import org.pitchwork.provisioning.Installation;
import org.pitchwork.provisioning.Provisioning;
import org.pitchwork.provisioning.ProvisioningException;
import org.pitchwork.provisioning.Site;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the commands that read sites or change plugins share. */
abstract class ProvisioningCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  Provisioning provisioning() {
    return parent().provisioning;
  }

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Returns the running plugins that an installation brings. */
  List<Installed> broughtBy(Installation installation) {
    return Installed.all(parent().plugins).stream()
        .filter(each -> installation.brings(each.bundle()))
        .toList();
  }

  /** Takes the id that setups use for the name of what was installed. */
  String installedName(String name) {
    List<Installation> all = provisioning().installed();
    if (all.stream().anyMatch(each -> each.feature().isCalled(name))) {
      return name;
    }
    List<Installation> offering =
        all.stream()
            .filter(
                each ->
                    each.brings(name)
                        || broughtBy(each).stream()
                            .anyMatch(brought -> brought.plugin().id().equals(name)))
            .toList();
    if (offering.isEmpty()
        && Installed.all(parent().plugins).stream()
            .anyMatch(each -> each.plugin().id().equals(name))) {
      throw new InputException("'" + name + "' is built into this product");
    }
    return offering.size() == 1 ? offering.get(0).feature().id() : name;
  }

  /** Returns the remembered sites; there must be one. */
  List<Site> rememberedSites() {
    List<Site> sites = provisioning().sites();
    if (sites.isEmpty()) {
      throw new InputException("no site is remembered yet; name one with --site");
    }
    return sites;
  }

  /** Does a job for each item, though some fail, and returns the exit code. */
  <T> int forEach(List<T> items, Terminal terminal, Consumer<T> job) {
    int exit = 0;
    for (T item : items) {
      try {
        job.accept(item);
      } catch (ProvisioningException e) {
        terminal.println("pitchwork: " + e.getMessage());
        exit = 1;
      }
    }
    return exit;
  }

  private PluginsCommand parent() {
    return (PluginsCommand) spec.parent().userObject();
  }
}
