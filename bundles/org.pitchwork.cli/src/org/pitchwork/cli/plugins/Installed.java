package org.pitchwork.cli.plugins;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.pitchwork.api.radio.RobotCodec;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.tree.NodeLibrary;

/** A plugin with its kind and the bundle that brings it. */
record Installed(String kind, Plugin plugin, boolean isDefault, String bundle, String version) {
  static final String NODES = "nodes";
  static final String CODEC = "codec";

  /**
   * Returns all plugins: the slots in the order in which data flows, then node libraries and
   * codecs.
   */
  static List<Installed> all(Plugins plugins) {
    var all = new ArrayList<Installed>();
    for (Slot<?> slot : Slot.ALL) {
      for (Plugin plugin : plugins.all(slot.service())) {
        all.add(of(slot.name(), plugin, plugin.id().equals(slot.defaultId())));
      }
    }
    plugins.all(NodeLibrary.class).forEach(library -> all.add(of(NODES, library, false)));
    plugins.all(RobotCodec.class).forEach(codec -> all.add(of(CODEC, codec, false)));
    return all;
  }

  private static Installed of(String kind, Plugin plugin, boolean isDefault) {
    Bundle bundle = FrameworkUtil.getBundle(plugin.getClass());
    return bundle == null
        ? new Installed(kind, plugin, isDefault, "", "")
        : new Installed(
            kind, plugin, isDefault, bundle.getSymbolicName(), bundle.getVersion().toString());
  }
}
