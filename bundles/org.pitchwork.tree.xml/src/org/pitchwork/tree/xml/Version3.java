package org.pitchwork.tree.xml;

import java.util.Optional;
import java.util.Set;

/** Recognises what only BehaviorTree.CPP 3 knows. */
final class Version3 {
  private static final Set<String> NAMES =
      Set.of(
          "SequenceStar",
          "FallbackStar",
          "RetryUntilSuccesful",
          "SubTreePlus",
          "BlackboardCheckInt",
          "BlackboardCheckDouble",
          "BlackboardCheckString",
          "BlackboardCheckBool",
          "threshold",
          "success_threshold",
          "failure_threshold",
          "__autoremap",
          "__shared_blackboard");

  private Version3() {}

  /** Returns the end of a message, if a node or an attribute belongs to version 3. */
  static Optional<String> advice(String name) {
    return NAMES.contains(name)
        ? Optional.of("; it belongs to version 3, which 'pitchwork tree upgrade' converts")
        : Optional.empty();
  }
}
