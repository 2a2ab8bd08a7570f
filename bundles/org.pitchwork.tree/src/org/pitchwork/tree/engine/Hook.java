package org.pitchwork.tree.engine;

import java.util.Arrays;
import java.util.Optional;

/** The script attributes that any node may carry, in the order in which they run. */
public enum Hook {
  FAILURE_IF("_failureIf"),
  SUCCESS_IF("_successIf"),
  SKIP_IF("_skipIf"),
  WHILE("_while"),
  ON_SUCCESS("_onSuccess"),
  ON_FAILURE("_onFailure"),
  POST("_post"),
  ON_HALTED("_onHalted");

  private final String attribute;

  Hook(String attribute) {
    this.attribute = attribute;
  }

  public static Optional<Hook> named(String attribute) {
    return Arrays.stream(values()).filter(hook -> hook.attribute.equals(attribute)).findFirst();
  }

  public String attribute() {
    return attribute;
  }
}
