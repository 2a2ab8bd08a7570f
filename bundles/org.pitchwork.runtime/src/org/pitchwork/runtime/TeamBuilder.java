package org.pitchwork.runtime;

import java.util.Optional;
import org.pitchwork.api.radio.RadioTransport;
import org.pitchwork.api.referee.RefereeSource;
import org.pitchwork.api.stage.StageFactory;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.runtime.behaviour.Behaviour;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.stage.Board;
import org.pitchwork.runtime.stage.CycleClock;
import org.pitchwork.runtime.stage.Host;
import org.pitchwork.runtime.stage.Mounts;
import org.pitchwork.runtime.stage.ReadyMade;

/** Says what a {@link TeamLoop} runs on, beyond its setup. */
public final class TeamBuilder {
  private static final String GIVEN = "built-in";

  private final Setup setup;
  private final Plugins plugins;
  private Clock clock = wallClock();
  private long seed = 1;
  private Optional<StageFactory<VisionSource>> vision = Optional.empty();
  private Optional<StageFactory<RefereeSource>> referee = Optional.empty();
  private Optional<StageFactory<RadioTransport>> radio = Optional.empty();

  TeamBuilder(Setup setup, Plugins plugins) {
    this.setup = setup;
    this.plugins = plugins;
  }

  /** Returns real time, in seconds from this call. */
  public static Clock wallClock() {
    long start = System.nanoTime();
    return () -> (System.nanoTime() - start) / 1e9;
  }

  /** Sets the clock; the default is real time. */
  public TeamBuilder clock(Clock newClock) {
    clock = newClock;
    return this;
  }

  public TeamBuilder seed(long newSeed) {
    seed = newSeed;
    return this;
  }

  /** Uses this source, whatever the setup says. */
  public TeamBuilder vision(VisionSource source) {
    vision = Optional.of(new ReadyMade<>(GIVEN, source));
    return this;
  }

  /** Uses this source, whatever the setup says. */
  public TeamBuilder referee(RefereeSource source) {
    referee = Optional.of(new ReadyMade<>(GIVEN, source));
    return this;
  }

  /** Uses this transport, whatever the setup says. */
  public TeamBuilder radio(RadioTransport transport) {
    radio = Optional.of(new ReadyMade<>(GIVEN, transport));
    return this;
  }

  /**
   * Loads the tree and opens every stage.
   *
   * @throws InputException for a fault in the tree, a busy port and the like
   */
  public TeamLoop build() {
    var host = new Host(plugins, new CycleClock(clock), seed, new Board());
    return new TeamLoop(host, Mounts.of(host, vision, referee, radio), new Behaviour(host), setup);
  }
}
