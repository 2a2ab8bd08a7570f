package org.pitchwork.tree.fuzzy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.fuzzy.FuzzyVariable;
import org.pitchwork.fuzzy.Inference;
import org.pitchwork.fuzzy.RuleBase;
import org.pitchwork.fuzzy.Term;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Output;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Evaluates a rule base on every tick, and runs the child whose term is nearest to the result. */
public final class FuzzySelector implements Node {
  private static final Port<String> RULES =
      Port.input(
          "rules",
          PortType.STRING,
          "An FCL file with one output, relative to the tree file. Each of its inputs is a further"
              + " port.");
  private static final Port<Double> STICKINESS =
      Port.input(
              "stickiness",
              PortType.DOUBLE,
              "How far past the midpoint between two terms the result must go to change the choice,"
                  + " as a share of their distance, below 0.5.")
          .withDefault("0");
  private static final Port<Double> RESULT =
      Port.output("result", PortType.DOUBLE, "The defuzzified output.");

  static final NodeType TYPE =
      NodeType.control(
              "FuzzySelector",
              "On every tick runs the child whose output term is nearest to a rule base's result."
                  + " Children bear the terms' names, or come in their order.",
              FuzzySelector::new,
              RULES,
              STICKINESS,
              RESULT)
          .withExtraInputs();

  /** Each has arrays of its own, as large as its rule base. */
  private static final int MOST_IN_A_TREE = 500;

  /** Parses a file once, however many subtrees use it. */
  private static final class Parsed {
    final Map<TextFile, RuleBase> ruleBases = new HashMap<>();
    int selectors;
  }

  private final NodeContext context;
  private final Inference inference;
  private final List<Input<Double>> inputs;
  private final Input<Double> stickiness;
  private final Output<Double> result;
  private final List<Term> terms;
  private final List<Child> children;
  private final double[] values;
  private int chosen = -1;

  private FuzzySelector(NodeContext context) {
    this.context = context;
    Parsed parsed = context.shared(Parsed.class, Parsed::new);
    if (++parsed.selectors > MOST_IN_A_TREE) {
      throw new InputException(
          "the tree has more than the limit of " + MOST_IN_A_TREE + " of these");
    }
    TextFile file =
        context.readFile(
            context
                .input(RULES)
                .find()
                .orElseThrow(
                    () -> new InputException("port 'rules' must give the path of an FCL file")));
    RuleBase rules = parsed.ruleBases.computeIfAbsent(file, RuleBase::parse);
    if (rules.outputs().size() != 1) {
      throw new InputException(file.source() + " must have one output, but has " + rules.outputs());
    }
    inference = rules.newInference();
    inputs = rules.inputs().stream().map(variable -> context.input(port(variable))).toList();
    values = new double[inputs.size()];
    stickiness = context.input(STICKINESS);
    stickiness.find().ifPresent(FuzzySelector::checked);
    result = context.output(RESULT);
    terms = rules.outputs().get(0).terms();
    if (terms.stream().anyMatch(Term::isComputed)) {
      throw new InputException(
          file.source()
              + " has a Linear or Function term, which has no fixed value to be nearest to");
    }
    children = inTermOrder(context.children(), terms);
  }

  /** Returns the latest inference, from which a debugger shows the firing strengths. */
  public Inference inference() {
    return inference;
  }

  @Override
  public Status tick() {
    for (int i = 0; i < values.length; i++) {
      values[i] = inputs.get(i).get();
    }
    inference.evaluate(values);
    double crisp = inference.output(0);
    if (Double.isNaN(crisp)) {
      result.clear();
      return context.fail("no rule fires, and the rule base has no default");
    }
    result.set(crisp);
    int choice = choose(crisp);
    if (chosen >= 0 && choice != chosen) {
      children.get(chosen).reset();
    }
    chosen = choice;
    return children.get(choice).tick();
  }

  @Override
  public void halt() {
    chosen = -1;
  }

  private int choose(double crisp) {
    int nearest = 0;
    for (int i = 1; i < terms.size(); i++) {
      nearest = distance(i, crisp) < distance(nearest, crisp) ? i : nearest;
    }
    if (chosen < 0) {
      return nearest;
    }
    double margin = 2 * checked(stickiness.get()) * distance(chosen, terms.get(nearest).centre());
    return distance(chosen, crisp) - distance(nearest, crisp) > margin ? nearest : chosen;
  }

  private double distance(int term, double value) {
    return Math.abs(terms.get(term).centre() - value);
  }

  private static double checked(double stickiness) {
    if (!(stickiness >= 0 && stickiness < 0.5)) {
      throw new InputException("'stickiness' must be from 0 to below 0.5, not " + stickiness);
    }
    return stickiness;
  }

  private static Port<Double> port(FuzzyVariable input) {
    String name = input.name();
    if (TYPE.port(name).isPresent() || name.matches("name|ID|_.*")) {
      throw new InputException("the rule base's input '" + name + "' cannot be a port; rename it");
    }
    return Port.input(name, PortType.DOUBLE, "An input of the rule base.");
  }

  private static List<Child> inTermOrder(List<Child> children, List<Term> terms) {
    if (children.size() != terms.size()) {
      throw new InputException(
          "it needs a child for each of the terms " + terms + ", but has " + children.size());
    }
    List<List<Child>> named =
        terms.stream()
            .map(
                term ->
                    children.stream()
                        .filter(child -> child.name().equalsIgnoreCase(term.name()))
                        .toList())
            .toList();
    if (named.stream().allMatch(matches -> matches.size() == 1)) {
      return named.stream().map(matches -> matches.get(0)).toList();
    }
    for (int i = 0; i < terms.size(); i++) {
      if (!named.get(i).isEmpty() && !named.get(i).equals(List.of(children.get(i)))) {
        throw new InputException(
            "name one child after each of the terms " + terms + ", or give them in that order");
      }
    }
    return children;
  }
}
