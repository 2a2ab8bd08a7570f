package org.pitchwork.core.plugin;

import java.util.List;

/**
 * Describes a plugin. Validation, forms and reference pages are all made from this. An
 * implementation is a stateless Declarative Services component that any thread may call.
 */
public interface Plugin {
  /** Returns the name that setups use: lower case with hyphens, unique among plugins of a kind. */
  String id();

  /** Returns one sentence that helps a user choose. */
  String description();

  /** Returns what can be set, in the order in which to show it. */
  default List<Setting<?>> settings() {
    return List.of();
  }
}
