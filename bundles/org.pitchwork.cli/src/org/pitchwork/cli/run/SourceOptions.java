package org.pitchwork.cli.run;

import java.util.Optional;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import picocli.CommandLine.Option;

/** The flags that say where vision and referee come from. */
public final class SourceOptions {
  @Option(names = "--vision", paramLabel = "URI", description = "udp://HOST:PORT or log:FILE.")
  private Optional<String> vision = Optional.empty();

  @Option(
      names = "--referee",
      paramLabel = "URI",
      description = "udp://HOST:PORT, log:FILE or fixed:COMMAND.")
  private Optional<String> referee = Optional.empty();

  /** Returns the setup with these flags overruling it. */
  public Setup applyTo(Setup setup, Plugins plugins) {
    Setup seeing = vision.map(uri -> setup.withLink(Slot.VISION, uri, plugins)).orElse(setup);
    return referee.map(uri -> seeing.withLink(Slot.REFEREE, uri, plugins)).orElse(seeing);
  }
}
