package org.pitchwork.provisioning;

import java.util.ArrayList;
import java.util.List;

/**
 * What a user must agree to before a plugin is installed. Consent to unsigned bundles also covers
 * that plugin's updates from the same site. Consent to a signer lasts while anything that it signed
 * is installed.
 *
 * @param unsigned the names of the bundles that nobody signed
 * @param signers those that are new, each as its name and its certificate's SHA-256
 */
public record Consent(String plugin, Site site, List<String> unsigned, List<String> signers) {
  public Consent {
    unsigned = List.copyOf(unsigned);
    signers = List.copyOf(signers);
  }

  /** Returns the facts to show above a yes and a no. */
  public String text() {
    var lines = new ArrayList<String>();
    lines.add(
        "'"
            + plugin
            + "' from "
            + site
            + " would run with your rights, and could drive your robots.");
    unsigned.forEach(bundle -> lines.add("  not signed: " + bundle));
    signers.forEach(signer -> lines.add("  new signer: " + signer));
    return String.join("\n", lines);
  }
}
