package org.pitchwork.tree.script;

import org.pitchwork.core.input.InputException;

/** A script ready to run. Its methods throw {@link InputException} for an error in the script. */
public final class BoundScript {
  private final Script script;
  private final Expression[] statements;
  private final Frame frame;

  BoundScript(Script script, Expression[] statements, Frame frame) {
    this.script = script;
    this.statements = statements;
    this.frame = frame;
  }

  public Script script() {
    return script;
  }

  public void run() {
    execute(false);
  }

  /** Runs the script and tells whether its last statement is true. */
  public boolean test() {
    return execute(true);
  }

  private boolean execute(boolean asCondition) {
    try {
      double last = 0;
      for (Expression statement : statements) {
        last = statement.evaluate(frame);
      }
      return asCondition && frame.asTruth(last);
    } catch (InputException e) {
      throw new InputException("in \"" + script.code() + "\": " + e.getMessage());
    }
  }
}
