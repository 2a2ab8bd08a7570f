package org.pitchwork.provisioning;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A plugin that the user has installed.
 *
 * @param jars the file names of its bundles and libraries
 * @param signers whom the user agreed to: certificates' SHA-256, and {@link #UNSIGNED}
 */
public record Installation(Feature feature, Site site, List<String> jars, List<String> signers) {
  public static final String UNSIGNED = "unsigned";

  public Installation {
    jars = List.copyOf(jars);
    signers = List.copyOf(signers);
  }

  /** Tells whether it brings the bundle with that symbolic name. */
  public boolean brings(String bundle) {
    return jars.stream().anyMatch(jar -> jar.matches(Pattern.quote(bundle) + "_\\d+\\..*"));
  }
}
