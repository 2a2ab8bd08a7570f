package org.pitchwork.provisioning.service;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.equinox.p2.metadata.IArtifactKey;
import org.pitchwork.provisioning.Consent;
import org.pitchwork.provisioning.Feature;
import org.pitchwork.provisioning.Installation;
import org.pitchwork.provisioning.Monitor;
import org.pitchwork.provisioning.ProvisioningException;
import org.pitchwork.provisioning.Site;
import org.pitchwork.provisioning.p2.Catalogue;
import org.pitchwork.provisioning.p2.SiteSession;
import org.pitchwork.provisioning.store.Inventory;
import org.pitchwork.provisioning.store.Signatures;
import org.pitchwork.provisioning.store.Store;

/** Brings a feature's bundles into the store, checks them, and gets the user's consent. */
record Download(Store store, Store.Change change, Site site, Monitor monitor) {
  /** Returns the plugin, ready to be listed. None of its code has run. */
  Installation fetch(SiteSession session, Catalogue catalogue, Feature feature) {
    List<IArtifactKey> bundles = catalogue.bundlesOf(feature);
    var jars = new ArrayList<String>();
    var unsigned = new ArrayList<String>();
    var signers = new LinkedHashSet<Signatures.Signer>();
    for (IArtifactKey bundle : bundles) {
      String name = bundle.getId() + " " + bundle.getVersion();
      monitor.progress("Downloading " + name, 0.2 + 0.7 * jars.size() / bundles.size());
      try {
        session.download(bundle, change.scratch());
        String jar = change.keep();
        jars.add(jar);
        Signatures.signer(store.jar(jar)).ifPresentOrElse(signers::add, () -> unsigned.add(name));
        if (monitor.cancelled()) {
          throw new InterruptedIOException();
        }
      } catch (IOException e) {
        throw new ProvisioningException(
            monitor.cancelled()
                ? "cancelled"
                : "cannot take " + name + " from " + site + ": " + e.getMessage(),
            e);
      }
    }
    askConsent(feature, unsigned, signers);
    var agreed = new ArrayList<>(signers.stream().map(Signatures.Signer::fingerprint).toList());
    if (!unsigned.isEmpty()) {
      agreed.add(Installation.UNSIGNED);
    }
    return new Installation(feature, site, jars, agreed);
  }

  private void askConsent(Feature feature, List<String> unsigned, Set<Signatures.Signer> signers) {
    Inventory inventory = change.inventory();
    boolean unsignedBefore =
        inventory
            .find(feature.id())
            .filter(old -> old.site().equals(site) && old.signers().contains(Installation.UNSIGNED))
            .isPresent();
    List<String> strangers =
        signers.stream()
            .filter(
                signer ->
                    inventory.plugins().stream()
                        .noneMatch(old -> old.signers().contains(signer.fingerprint())))
            .map(
                signer ->
                    signer.name().replaceAll("\\p{Cc}", " ") + ", SHA-256 " + signer.fingerprint())
            .toList();
    var question =
        new Consent(feature.name(), site, unsignedBefore ? List.of() : unsigned, strangers);
    if (!(question.unsigned().isEmpty() && strangers.isEmpty()) && !monitor.trusts(question)) {
      throw new ProvisioningException(
          "'" + feature.name() + "' is not installed without your consent");
    }
  }
}
