package org.pitchwork.cli.radio;

import java.nio.file.Path;
import java.util.Optional;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say which radio and which team. */
public final class LinkOptions {
  @Parameters(
      paramLabel = "SETUP",
      arity = "0..1",
      description = "A TOML setup file. The flags overrule it.")
  private Optional<Path> file = Optional.empty();

  @Option(names = "--team", paramLabel = "blue|yellow", description = "Our colour.")
  private Optional<TeamColor> team = Optional.empty();

  @Option(
      names = "--radio",
      paramLabel = "URI",
      description = "Such as ssl-sim://HOST:PORT, udp://HOST:PORT or xbee:PORT.")
  private Optional<String> radio = Optional.empty();

  public Optional<Path> file() {
    return file;
  }

  /** Reads the file as it is now, and applies the flags. */
  public Setup setup(Plugins plugins) {
    Setup read = file.map(path -> Setup.read(path, plugins)).orElse(Setup.DEFAULT);
    Setup setup = team.map(read::withTeam).orElse(read);
    return radio.map(uri -> setup.withLink(Slot.RADIO, uri, plugins)).orElse(setup);
  }
}
