package org.pitchwork.motion.support.follow;

import java.util.List;
import org.pitchwork.core.input.InputException;
import org.pitchwork.fuzzy.Inference;
import org.pitchwork.fuzzy.RuleBase;

/** One robot's use of the rules from a {@link RuleSource}. */
public final class Rules {
  private final Inference inference;
  private final int[] places;
  private final double[] values;

  Rules(RuleBase rules, List<String> inputs) {
    places = inputs.stream().mapToInt(rules::inputIndex).toArray();
    values = new double[places.length];
    inference = rules.newInference();
  }

  /** Returns an output's number, or throws an {@link InputException} that names the file. */
  public int output(String name) {
    return inference.ruleBase().outputIndex(name);
  }

  /** Returns one output, for inputs in the order that the source was given. */
  public double evaluate(int output, double... inputs) {
    for (int i = 0; i < places.length; i++) {
      values[places[i]] = inputs[i];
    }
    inference.evaluate(values);
    return inference.output(output);
  }
}
