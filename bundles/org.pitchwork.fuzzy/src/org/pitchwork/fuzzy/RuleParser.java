package org.pitchwork.fuzzy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads one RULEBLOCK. */
final class RuleParser {
  private static final int DEEPEST = 100;
  private static final String[] KEYWORDS = {"RULE", "AND", "OR", "ACT", "ACCU", "END_RULEBLOCK"};

  private final Tokens tokens;
  private final List<FuzzyVariable> inputs;
  private final List<FuzzyVariable> outputs;
  private final List<Rule> rules = new ArrayList<>();
  private @Nullable Norm and;
  private @Nullable Norm or;
  private Norm activation = Norm.MIN;
  private @Nullable Norm accumulation;

  RuleParser(Tokens tokens, List<FuzzyVariable> inputs, List<FuzzyVariable> outputs) {
    this.tokens = tokens;
    this.inputs = inputs;
    this.outputs = outputs;
  }

  List<Rule> parse() {
    if (!tokens.at(KEYWORDS)) {
      tokens.take();
    }
    for (String keyword = tokens.expect(KEYWORDS);
        !keyword.startsWith("END");
        keyword = tokens.expect(KEYWORDS)) {
      if (keyword.equals("RULE")) {
        rule();
      } else {
        operator(keyword);
      }
    }
    return rules;
  }

  /** Returns the block's ACCU, if it has one. */
  @Nullable Norm accumulation() {
    return accumulation;
  }

  private void operator(String keyword) {
    if (!rules.isEmpty() && !keyword.equals("ACCU")) {
      throw tokens.fault(keyword + " belongs before the block's first rule");
    }
    tokens.expect(":");
    switch (keyword) {
      case "AND" ->
          and = tokens.choose(List.of(Norm.MIN, Norm.PROD, Norm.BDIF, Norm.EPROD, Norm.HPROD));
      case "OR" ->
          or = tokens.choose(List.of(Norm.MAX, Norm.ASUM, Norm.BSUM, Norm.ESUM, Norm.HSUM));
      case "ACT" -> activation = tokens.choose(List.of(Norm.MIN, Norm.PROD, Norm.EPROD));
      default -> accumulation = tokens.choose(VariableParser.ACCUMULATIONS);
    }
    tokens.expect(";");
  }

  private void rule() {
    String label = tokens.atNumber() ? tokens.take() : tokens.word("the rule's number");
    tokens.expect(":");

    int offset = tokens.offset();
    tokens.expect("IF");
    Condition condition = any(0);
    tokens.expect("THEN", "AND", "OR");
    List<Rule.Conclusion> conclusions = conclusions();
    rules.add(new Rule(label, tokens.since(offset), offset, condition, conclusions));
    // fuzzylite ends a rule with the line.
    if (!tokens.at("RULE", "END_RULEBLOCK")) {
      tokens.expect(";");
    }
  }

  /**
   * Commas or AND join conclusions. A rule's only WITH, at its end, weights them all; otherwise
   * each weights those since the last comma.
   */
  private List<Rule.Conclusion> conclusions() {
    var all = new ArrayList<Rule.Conclusion>();
    boolean weighted = false;
    do {
      int first = all.size();
      do {
        int output = variable(outputs, "output");
        tokens.expect("IS");
        all.add(new Rule.Conclusion(output, term(outputs.get(output)), 1, activation));
      } while (tokens.accept("AND"));
      if (tokens.accept("WITH")) {
        double weight = tokens.degree();
        all.subList(weighted || tokens.at(",") ? first : 0, all.size())
            .replaceAll(
                each -> new Rule.Conclusion(each.output(), each.term(), weight, activation));
        weighted = true;
      }
    } while (tokens.accept(","));
    return all;
  }

  private Condition any(int depth) {
    Norm both = and != null ? and : (or == null ? Norm.MIN : or.dual());
    return joined(
        "OR", or == null ? both.dual() : or, () -> joined("AND", both, () -> single(depth)));
  }

  private Condition joined(String keyword, Norm norm, Supplier<Condition> part) {
    var parts = new ArrayList<Condition>();
    do {
      parts.add(part.get());
    } while (tokens.accept(keyword));
    return parts.size() == 1
        ? parts.get(0)
        : new Condition.Joined(List.copyOf(parts), norm, keyword.equals("AND"));
  }

  private Condition single(int depth) {
    requireShallow(depth);
    if (tokens.accept("NOT")) {
      return new Condition.Not(single(depth + 1));
    }
    if (tokens.accept("(")) {
      Condition inner = any(depth + 1);
      tokens.expect(")");
      return inner;
    }
    int input = variable(inputs, "input");
    tokens.expect("IS");
    return hedged(input, 0);
  }

  /** Reads what follows IS. A term that is named like a hedge is a term. */
  private Condition hedged(int input, int depth) {
    requireShallow(depth);
    if (tokens.accept("NOT")) {
      return new Condition.Not(hedged(input, depth + 1));
    }
    if (inputs.get(input).terms().stream().noneMatch(term -> tokens.at(term.name()))) {
      if (tokens.accept("any")) {
        return (same, opposite) -> 1;
      }
      for (Hedge hedge : Hedge.values()) {
        if (tokens.accept(hedge.name())) {
          Condition inner = hedged(input, depth + 1);
          return (same, opposite) -> hedge.apply(inner.degree(same, opposite));
        }
      }
    }
    int termsBefore =
        inputs.subList(0, input).stream().mapToInt(earlier -> earlier.terms().size()).sum();
    return new Condition.Is(termsBefore + term(inputs.get(input)));
  }

  private void requireShallow(int depth) {
    if (depth > DEEPEST) {
      throw tokens.fault("the condition is nested deeper than the limit of " + DEEPEST);
    }
  }

  private int variable(List<FuzzyVariable> variables, String kind) {
    return tokens.name(variables.stream().map(FuzzyVariable::name).toList(), kind);
  }

  private int term(FuzzyVariable variable) {
    return tokens.name(
        variable.terms().stream().map(Term::name).toList(), "term of '" + variable + "'");
  }
}
