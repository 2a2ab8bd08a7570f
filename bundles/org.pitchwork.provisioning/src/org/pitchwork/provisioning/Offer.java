package org.pitchwork.provisioning;

/**
 * A plugin on a site.
 *
 * @param category as the site names it, or empty
 */
public record Offer(Feature feature, String description, String category, Site site, State state) {
  /** How it compares with what the product has. */
  public enum State {
    AVAILABLE,
    /** This version or a newer one is installed. */
    INSTALLED,
    /** An older version is installed. */
    UPDATE,
    /** It ships with the product, and cannot be installed. */
    BUILT_IN
  }
}
