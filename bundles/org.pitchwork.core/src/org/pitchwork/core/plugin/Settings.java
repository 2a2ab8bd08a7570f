package org.pitchwork.core.plugin;

import java.util.HashMap;
import java.util.Map;
import org.pitchwork.core.input.InputException;

/** The values that a user gave to one plugin's settings. Immutable. */
public final class Settings {
  private static final Settings DEFAULTS = new Settings(Map.of());

  private final Map<String, Object> values;

  private Settings(Map<String, Object> values) {
    this.values = values;
  }

  /** Returns settings in which everything has its default. */
  public static Settings defaults() {
    return DEFAULTS;
  }

  /**
   * Returns a copy with one value set.
   *
   * @throws InputException if the setting does not admit the value
   */
  public Settings with(Setting<?> setting, Object value) {
    var changed = new HashMap<>(values);
    changed.put(setting.key(), setting.read(value));
    return new Settings(Map.copyOf(changed));
  }

  /** Returns the user's value, or else the default. */
  public <T> T get(Setting<T> setting) {
    Object value = values.get(setting.key());
    return value == null ? setting.defaultValue() : setting.read(value);
  }

  /** Tells whether the user gave a value, for defaults that depend on other settings. */
  public boolean isSet(Setting<?> setting) {
    return values.containsKey(setting.key());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Settings settings && values.equals(settings.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
