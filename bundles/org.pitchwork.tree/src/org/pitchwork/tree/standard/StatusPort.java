package org.pitchwork.tree.standard;

import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.Scope;

/** A port that gives a node's result, and so cannot be IDLE. A literal is checked at once. */
final class StatusPort {
  private final Port<Status> port;
  private final Input<Status> input;

  StatusPort(NodeContext context, Port<Status> port) {
    this.port = port;
    input = context.input(port);
    if (context.service(Scope.class).entryOf(port).isEmpty()) {
      get();
    }
  }

  Status get() {
    Status result = input.get();
    if (result == Status.IDLE) {
      throw new InputException(
          "'" + port + "' must be SUCCESS, FAILURE, RUNNING or SKIPPED, not IDLE");
    }
    return result;
  }
}
