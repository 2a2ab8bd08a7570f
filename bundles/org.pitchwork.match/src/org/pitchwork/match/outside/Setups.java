package org.pitchwork.match.outside;

import java.nio.file.Path;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;

/** Teams as the command line names them: by a file, or by a word for the one we ship. */
public final class Setups {
  public static final String DEFAULT = "default";

  private Setups() {}

  public static boolean isDefault(Path file) {
    return file.toString().equals(DEFAULT);
  }

  /** Returns a setup of ours, or an outside team. */
  public static Contender team(Path file, Plugins plugins) {
    return isDefault(file)
        ? new Contender.Ours(DEFAULT, Setup.DEFAULT)
        : OutsideFiles.team(file, plugins);
  }

  /** Returns a team that can play in this process; {@code remedy} says what to do with another. */
  public static Contender.Ours ours(Path file, Plugins plugins, String remedy) {
    if (team(file, plugins) instanceof Contender.Ours ours) {
      return ours;
    }
    throw new InputException(file.toString(), 0, "this is an outside team; " + remedy);
  }
}
