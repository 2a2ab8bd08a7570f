package org.pitchwork.tree.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.tree.NodeLibrary;

/**
 * What the program that runs a tree gives to its nodes.
 *
 * @param errors told on the ticking thread each time that a node throws, which may be every tick
 */
public record TreeHost(
    Clock clock,
    RandomGenerator random,
    Consumer<NodeError> errors,
    Function<NodeLibrary, Settings> settings,
    Map<Class<?>, Object> services) {

  /** A host with no services, whose libraries have their default settings. */
  public TreeHost(Clock clock, RandomGenerator random, Consumer<NodeError> errors) {
    this(clock, random, errors, library -> Settings.defaults(), Map.of());
  }

  /** The function is asked once for each library whose nodes want their settings. */
  public TreeHost withSettings(Function<NodeLibrary, Settings> newSettings) {
    return new TreeHost(clock, random, errors, newSettings, services);
  }

  public <T> TreeHost withService(Class<T> type, T service) {
    var all = new HashMap<>(services);
    all.put(type, service);
    return new TreeHost(clock, random, errors, settings, Map.copyOf(all));
  }
}
