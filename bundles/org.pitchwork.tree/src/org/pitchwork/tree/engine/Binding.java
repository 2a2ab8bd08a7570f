package org.pitchwork.tree.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a tree file gives to one port: an entry or a literal.
 *
 * @param key the entry, or null for a literal
 * @param literal already of the port's type, if the port is declared
 */
public record Binding(String port, @Nullable String key, @Nullable Object literal, int line) {
  /** Returns the entry that a port's text names with braces, if it does. */
  public static Optional<String> keyIn(String port, String text) {
    // A bare "=" is version 3's form, which version 4 still reads.
    String bare = text.equals("=") ? "{=}" : text.strip();
    if (bare.length() < 3 || !bare.startsWith("{") || !bare.endsWith("}")) {
      return Optional.empty();
    }
    String key = bare.substring(1, bare.length() - 1);
    return Optional.of(key.equals("=") ? port : key);
  }
}
