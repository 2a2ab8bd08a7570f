package org.pitchwork.fuzzy;

import java.util.List;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;
import org.pitchwork.core.input.TextFile;

/**
 * One FCL function block. Immutable; each user evaluates it through an {@link Inference} of its
 * own:
 *
 * <pre>{@code
 * Inference inference = RuleBase.parse(TextFile.read(path)).newInference();
 * inference.evaluate(distance, speed);
 * double move = inference.output(0);
 * }</pre>
 */
public final class RuleBase {
  private final String source;
  private final List<FuzzyVariable> inputs;
  private final List<FuzzyVariable> outputs;
  private final List<Rule> rules;
  private final List<Defuzzifier> defuzzifiers;

  RuleBase(
      String source, List<FuzzyVariable> inputs, List<Rule> rules, List<Defuzzifier> defuzzifiers) {
    this.source = source;
    this.inputs = List.copyOf(inputs);
    this.outputs = defuzzifiers.stream().map(Defuzzifier::variable).toList();
    this.rules = List.copyOf(rules);
    this.defuzzifiers = List.copyOf(defuzzifiers);
  }

  /**
   * Reads FCL.
   *
   * @throws InputException with the file, line and cause of the first fault
   */
  public static RuleBase parse(TextFile file) {
    return new FclParser(file).parse();
  }

  /** Returns the inputs in the order of VAR_INPUT. */
  public List<FuzzyVariable> inputs() {
    return inputs;
  }

  /** Returns the outputs in the order of VAR_OUTPUT. */
  public List<FuzzyVariable> outputs() {
    return outputs;
  }

  public List<Rule> rules() {
    return rules;
  }

  /** Returns an input's position, or throws an {@link InputException} that names this file. */
  public int inputIndex(String name) {
    return index(inputs, name, "input");
  }

  /** Returns an output's position, or throws an {@link InputException} that names this file. */
  public int outputIndex(String name) {
    return index(outputs, name, "output");
  }

  /** Tells whether any term has a lower and an upper membership. */
  public boolean isType2() {
    return inputs.stream().anyMatch(FuzzyVariable::isType2)
        || outputs.stream().anyMatch(FuzzyVariable::isType2);
  }

  public Inference newInference() {
    return new Inference(this, defuzzifiers);
  }

  private int index(List<FuzzyVariable> variables, String name, String kind) {
    List<String> names = variables.stream().map(FuzzyVariable::name).toList();
    int index = Tokens.indexOf(names, name);
    if (index < 0) {
      throw new InputException(
          source, 0, "there is no " + kind + " '" + name + "'" + NearMatch.hint(name, names));
    }
    return index;
  }
}
