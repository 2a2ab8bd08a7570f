package org.pitchwork.runtime.plugins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.pitchwork.api.stage.Stage;
import org.pitchwork.api.stage.StageFactory;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.core.plugin.Plugin;

/** The plugins that are there now. They come and go on any thread; readers never wait. */
public class Plugins {
  private volatile List<Plugin> plugins = List.of();
  private volatile int revision;

  /** Makes a registry outside OSGi, as tests do. */
  public static Plugins of(List<? extends Plugin> initial) {
    var plugins = new Plugins();
    initial.forEach(plugins::add);
    return plugins;
  }

  public final synchronized void add(Plugin plugin) {
    var changed = new ArrayList<>(plugins);
    changed.add(plugin);
    publish(changed);
  }

  public final synchronized void remove(Plugin plugin) {
    var changed = new ArrayList<>(plugins);
    changed.remove(plugin);
    publish(changed);
  }

  /** Returns a number that changes whenever a plugin comes or goes. */
  public final int revision() {
    return revision;
  }

  /**
   * Returns the plugins of one service type, by id. Of two with the same id, the one whose class
   * name sorts first is taken, so that the order of start-up cannot change a run.
   */
  public final <P extends Plugin> List<P> all(Class<P> service) {
    var byId = new TreeMap<String, P>();
    for (Plugin plugin : plugins) {
      if (service.isInstance(plugin)) {
        byId.putIfAbsent(plugin.id(), service.cast(plugin));
      }
    }
    return List.copyOf(byId.values());
  }

  public final <T extends Stage> Optional<StageFactory<T>> find(Slot<T> slot, String id) {
    for (StageFactory<T> factory : all(slot.service())) {
      if (factory.id().equals(id)) {
        return Optional.of(factory);
      }
    }
    return Optional.empty();
  }

  /** Returns a plugin, or throws an {@link InputException} that names the near match. */
  public final <T extends Stage> StageFactory<T> require(Slot<T> slot, String id) {
    return find(slot, id)
        .orElseThrow(
            () -> {
              List<String> ids = all(slot.service()).stream().map(Plugin::id).toList();
              return new InputException(
                  "no " + slot.name() + " plugin is called '" + id + "'" + NearMatch.hint(id, ids));
            });
  }

  private synchronized void publish(List<Plugin> changed) {
    changed.sort(Comparator.comparing(plugin -> plugin.getClass().getName()));
    plugins = List.copyOf(changed);
    revision++;
  }
}
