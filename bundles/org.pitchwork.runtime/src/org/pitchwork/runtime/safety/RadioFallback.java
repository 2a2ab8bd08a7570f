package org.pitchwork.runtime.safety;

import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;

/** The radio to use while the bundle of the chosen one is stopped. */
public final class RadioFallback {
  private RadioFallback() {}

  /** Returns the setup with its fallback as the radio, if that is needed and is there. */
  public static Setup apply(Setup setup, Plugins plugins) {
    String uri = setup.safety().get(SetupKeys.FALLBACK_RADIO);
    if (uri.isEmpty() || plugins.find(Slot.RADIO, setup.choice(Slot.RADIO).id()).isPresent()) {
      return setup;
    }
    try {
      return setup.withLink(Slot.RADIO, uri, plugins);
    } catch (InputException e) {
      // Its bundle may start later. Until then the status says that the chosen radio is gone.
      return setup;
    }
  }
}
