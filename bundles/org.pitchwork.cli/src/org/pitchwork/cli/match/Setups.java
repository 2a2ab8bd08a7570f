package org.pitchwork.cli.match;

import java.nio.file.Path;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;

/** Teams as the command line names them: by a setup file, or by a word for the one we ship. */
final class Setups {
  static final String DEFAULT = "default";

  private Setups() {}

  static boolean isDefault(Path file) {
    return file.toString().equals(DEFAULT);
  }

  static Setup read(Path file, Plugins plugins) {
    return isDefault(file) ? Setup.DEFAULT : Setup.read(file, plugins);
  }

  /** Returns the file's name without its ending. */
  static String name(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.toml$", "");
  }
}
