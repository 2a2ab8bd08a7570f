package org.pitchwork.tree.engine;

/** The host lacks a service. That stops a load, but says nothing against a file being checked. */
public final class MissingService extends RuntimeException {
  private static final long serialVersionUID = 1L;

  MissingService(Class<?> type) {
    super(
        "it needs the service " + type.getSimpleName() + ", which is not available here",
        null,
        false,
        false);
  }
}
