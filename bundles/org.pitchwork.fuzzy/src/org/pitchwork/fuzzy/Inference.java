package org.pitchwork.fuzzy;

import java.util.Arrays;
import java.util.List;
import org.pitchwork.core.input.InputException;

/**
 * Evaluates one rule base, and keeps the latest results. It allocates nothing, and belongs to one
 * thread. Inputs, outputs and rules are numbered from 0, as the rule base lists them.
 */
public final class Inference {
  private final RuleBase ruleBase;
  private final Term[][] terms;
  private final Rule[] rules;
  private final Defuzzifier.Workspace[] outputs;

  /** For each rule the terms that it cannot do without: most rules are dismissed by these alone. */
  private final int[][] needs;

  private final double[] inputs;
  private final double[] results;
  private final double[] lowerDegrees;
  private final double[] upperDegrees;
  private final double[] lowerFiring;
  private final double[] upperFiring;

  Inference(RuleBase ruleBase, List<Defuzzifier> defuzzifiers) {
    this.ruleBase = ruleBase;
    terms =
        ruleBase.inputs().stream()
            .map(input -> input.terms().toArray(Term[]::new))
            .toArray(Term[][]::new);
    rules = ruleBase.rules().toArray(Rule[]::new);
    outputs =
        defuzzifiers.stream()
            .map(defuzzifier -> defuzzifier.new Workspace())
            .toArray(Defuzzifier.Workspace[]::new);
    needs = Arrays.stream(rules).map(Rule::needs).toArray(int[][]::new);
    inputs = new double[terms.length];
    results = new double[outputs.length];
    lowerDegrees = new double[Arrays.stream(terms).mapToInt(row -> row.length).sum()];
    upperDegrees = new double[lowerDegrees.length];
    lowerFiring = new double[rules.length];
    upperFiring = new double[rules.length];
  }

  public RuleBase ruleBase() {
    return ruleBase;
  }

  /**
   * Runs the rules on one value for each input. Pass a reused array where allocation matters.
   *
   * @throws InputException if a value is NaN
   */
  public void evaluate(double... values) {
    fuzzify(values);
    for (Defuzzifier.Workspace output : outputs) {
      output.clear();
    }
    Arrays.fill(lowerFiring, 0);
    Arrays.fill(upperFiring, 0);
    for (int i = 0; i < rules.length; i++) {
      if (mayFire(needs[i])) {
        fire(i);
      }
    }
    for (int i = 0; i < outputs.length; i++) {
      outputs[i].finish(inputs, results);
      results[i] = output(i);
    }
  }

  /** Returns an input's latest value. */
  public double input(int input) {
    return inputs[input];
  }

  /**
   * Returns the crisp result: the middle of the type-reduced interval, or the DEFAULT if no rule
   * fired.
   */
  public double output(int output) {
    return (outputs[output].low + outputs[output].high) / 2;
  }

  /** Returns the left end of the type-reduced interval, which for type-1 is the result itself. */
  public double outputLow(int output) {
    return outputs[output].low;
  }

  /** Returns the right end of the type-reduced interval. */
  public double outputHigh(int output) {
    return outputs[output].high;
  }

  /** Tells whether any rule had a say in an output, and its Sugeno terms all had a value. */
  public boolean fired(int output) {
    return outputs[output].fired;
  }

  /** Returns the least degree to which a rule's condition held. */
  public double lowerFiring(int rule) {
    return lowerFiring[rule];
  }

  /** Returns the greatest degree to which a rule's condition held; for type-1, the degree. */
  public double upperFiring(int rule) {
    return upperFiring[rule];
  }

  private void fuzzify(double[] values) {
    if (values.length != inputs.length) {
      throw new IllegalArgumentException(
          values.length + " values for the inputs " + ruleBase.inputs());
    }
    int slot = 0;
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        throw new InputException(
            "the fuzzy input '" + ruleBase.inputs().get(i) + "' is not a number");
      }
      inputs[i] = values[i];
      for (Term term : terms[i]) {
        double upper = term.upper(values[i]);
        upperDegrees[slot] = upper;
        lowerDegrees[slot++] =
            upper > 0 && term.isType2() ? Math.min(upper, term.lower(values[i])) : upper;
      }
    }
  }

  private boolean mayFire(int[] needed) {
    for (int term : needed) {
      if (upperDegrees[term] == 0) {
        return false;
      }
    }
    return true;
  }

  private void fire(int index) {
    Rule rule = rules[index];
    upperFiring[index] = rule.condition().degree(upperDegrees, lowerDegrees);
    lowerFiring[index] = rule.condition().degree(lowerDegrees, upperDegrees);
    List<Rule.Conclusion> conclusions = rule.conclusions();
    for (int i = 0; i < conclusions.size() && upperFiring[index] > 0; i++) {
      outputs[conclusions.get(i).output()].add(
          conclusions.get(i), lowerFiring[index], upperFiring[index]);
    }
  }
}
