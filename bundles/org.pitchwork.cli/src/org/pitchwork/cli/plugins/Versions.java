package org.pitchwork.cli.plugins;

import java.util.Map;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.pitchwork.runtime.plugins.Plugins;

/** What a result depends on besides the user's files. */
public final class Versions {
  private Versions() {}

  /** Returns the build of the product, as "pitchwork", and of each bundle that brings a plugin. */
  public static Map<String, String> of(Plugins plugins) {
    var versions = new TreeMap<String, String>();
    Bundle product = FrameworkUtil.getBundle(Versions.class);
    versions.put("pitchwork", product == null ? "unpackaged" : product.getVersion().toString());
    Installed.all(plugins).stream()
        .filter(installed -> !installed.bundle().isEmpty())
        .forEach(installed -> versions.put(installed.bundle(), installed.version()));
    return versions;
  }
}
