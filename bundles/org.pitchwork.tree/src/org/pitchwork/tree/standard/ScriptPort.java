package org.pitchwork.tree.standard;

import org.jspecify.annotations.Nullable;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.engine.Scope;
import org.pitchwork.tree.script.BoundScript;
import org.pitchwork.tree.script.Script;

/** A port that holds a script. One that comes from an entry is bound again whenever it changes. */
final class ScriptPort {
  private final Input<Script> input;
  private final Scope scope;
  private final boolean literal;
  private @Nullable BoundScript bound;

  ScriptPort(NodeContext context, Port<Script> port) {
    input = context.input(port);
    scope = context.service(Scope.class);
    literal = scope.entryOf(port).isEmpty();
    bound = literal ? scope.bind(input.get()) : null;
  }

  BoundScript get() {
    if (bound == null || (!literal && !bound.script().code().equals(input.get().code()))) {
      bound = scope.bind(Script.parse(input.get().code(), scope.constants()));
    }
    return bound;
  }
}
