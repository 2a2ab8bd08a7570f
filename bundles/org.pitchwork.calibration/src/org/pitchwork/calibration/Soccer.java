package org.pitchwork.calibration;

import java.util.List;
import java.util.Optional;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.tree.NodeLibrary;

/** The soccer library's settings, which are known by name only, since it is a plugin. */
final class Soccer {
  static final List<String> SECTION = List.of("nodes", "soccer");

  private Soccer() {}

  /** Returns a setting, if the library is installed and has it. */
  static Optional<Setting<?>> setting(String key, Plugins plugins) {
    return plugins.all(NodeLibrary.class).stream()
        .filter(library -> library.id().equals(SECTION.get(1)))
        .<Setting<?>>flatMap(library -> library.settings().stream())
        .filter(setting -> setting.key().equals(key))
        .findFirst();
  }

  static Object value(Setting<?> setting, Setup setup) {
    return setup.nodeSettings(SECTION.get(1)).get(setting);
  }

  static boolean chips(Setup setup, Plugins plugins) {
    return setting("chip-kicker", plugins).map(key -> value(key, setup).equals(true)).orElse(true);
  }
}
