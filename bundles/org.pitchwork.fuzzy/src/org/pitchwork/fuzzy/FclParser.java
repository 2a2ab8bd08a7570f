package org.pitchwork.fuzzy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitchwork.core.input.TextFile;

/** Reads one FUNCTION_BLOCK. */
final class FclParser {
  private static final int LONGEST_TEXT = 4 << 20;
  private static final int MOST_CONCLUSIONS = 20_000;
  private static final int MOST_VARIABLES = 100;

  /** An output's terms are each sampled between all its points, which takes their square. */
  private static final int MOST_OUTPUT_POINTS = 1000;

  /** The version of the type-2 extension, which a file may state in an OPTION block. */
  private static final int TYPE2_VERSION = 1;

  private record Block(VariableParser parser, FuzzyVariable variable) {}

  private final TextFile file;
  private final Tokens tokens;
  private final List<String> inputNames = new ArrayList<>();
  private final List<String> outputNames = new ArrayList<>();
  private final Map<String, Integer> declaredAt = new HashMap<>();
  private final Map<String, Block> blocks = new HashMap<>();
  private final List<Rule> rules = new ArrayList<>();
  private final Set<String> formulaInputs = new HashSet<>();
  private int conclusions;
  private long outputPoints;

  FclParser(TextFile file) {
    this.file = file;
    tokens = new Tokens(file);
  }

  RuleBase parse() {
    if (file.text().length() > LONGEST_TEXT) {
      throw tokens.fault(
          0, "longer than the limit of " + LONGEST_TEXT + " characters for a rule base");
    }
    tokens.expect("FUNCTION_BLOCK");
    String[] sections = {
      "VAR_INPUT", "VAR_OUTPUT", "FUZZIFY", "DEFUZZIFY", "RULEBLOCK", "OPTION", "END_FUNCTION_BLOCK"
    };
    // Exporters write any text as the name, so all of its line is passed over.
    for (int line = tokens.line();
        tokens.line() == line && !tokens.at(sections) && !tokens.at(""); ) {
      tokens.take();
    }
    for (String section = tokens.expect(sections);
        !section.startsWith("END");
        section = tokens.expect(sections)) {
      switch (section) {
        case "VAR_INPUT" -> declare(inputNames);
        case "VAR_OUTPUT" -> declare(outputNames);
        case "FUZZIFY" -> define(inputNames, false);
        case "DEFUZZIFY" -> define(outputNames, true);
        case "RULEBLOCK" -> ruleBlock();
        default -> option();
      }
    }
    if (!tokens.at("")) {
      throw tokens.fault("a file holds one FUNCTION_BLOCK, and nothing after its end");
    }
    if (rules.isEmpty()) {
      throw tokens.fault("there is no RULE");
    }
    List<FuzzyVariable> inputs = variables(inputNames, "FUZZIFY");
    boolean type2 = inputs.stream().anyMatch(FuzzyVariable::isType2);
    List<Defuzzifier> outputs =
        outputNames.stream()
            .map(name -> block(name, "DEFUZZIFY"))
            .map(block -> block.parser().defuzzifier(block.variable(), type2))
            .toList();
    return new RuleBase(file.source(), inputs, rules, outputs);
  }

  private void declare(List<String> names) {
    while (!tokens.accept("END_VAR")) {
      do {
        int line = tokens.line();
        String name = tokens.word("a variable or END_VAR");
        if (declaredAt.put(name, line) != null) {
          throw tokens.fault(line, "'" + name + "' is declared twice");
        }
        if (declaredAt.size() > MOST_VARIABLES) {
          throw tokens.fault(line, "more than the limit of " + MOST_VARIABLES + " variables");
        }
        names.add(name);
      } while (tokens.accept(","));
      tokens.expect(":");
      tokens.expect("REAL", "LREAL");
      tokens.expect(";");
    }
  }

  private void define(List<String> names, boolean output) {
    int line = tokens.line();
    String name = names.get(tokens.name(names, "declared " + (output ? "output" : "input")));
    List<String> earlier = output ? names.subList(0, names.indexOf(name)) : List.of();
    var parser = new VariableParser(tokens, name, line, formulas(earlier));
    FuzzyVariable variable = parser.parse(output);
    if (blocks.put(name, new Block(parser, variable)) != null) {
      throw tokens.fault(line, "'" + name + "' already has its terms");
    }
    outputPoints += output ? variable.terms().stream().flatMapToDouble(Term::corners).count() : 0;
    if (outputPoints > MOST_OUTPUT_POINTS) {
      throw tokens.fault(
          line, "the outputs have more than the limit of " + MOST_OUTPUT_POINTS + " points in all");
    }
  }

  private FormulaParser formulas(List<String> earlier) {
    return new FormulaParser(tokens, inputNames, List.copyOf(earlier), formulaInputs);
  }

  private void ruleBlock() {
    int line = tokens.line();
    var parser =
        new RuleParser(
            tokens, variables(inputNames, "FUZZIFY"), variables(outputNames, "DEFUZZIFY"));
    List<Rule> read = parser.parse();
    conclusions += read.stream().mapToInt(rule -> rule.conclusions().size()).sum();
    if (conclusions > MOST_CONCLUSIONS) {
      throw tokens.fault(
          line, "the rules have more than the limit of " + MOST_CONCLUSIONS + " conclusions");
    }
    Norm accumulation = parser.accumulation();
    if (accumulation != null) {
      read.stream()
          .flatMap(rule -> rule.conclusions().stream())
          .forEach(
              conclusion ->
                  block(outputNames.get(conclusion.output()), "DEFUZZIFY")
                      .parser()
                      .accumulateBy(accumulation, line));
    }
    rules.addAll(read);
  }

  private void option() {
    while (!tokens.accept("END_OPTION")) {
      tokens.expect("TYPE2_VERSION", "END_OPTION");
      tokens.expect(":=");
      if (tokens.number() != TYPE2_VERSION) {
        throw tokens.fault("this release reads TYPE2_VERSION " + TYPE2_VERSION + " only");
      }
      tokens.expect(";");
    }
  }

  private List<FuzzyVariable> variables(List<String> names, String keyword) {
    return names.stream().map(name -> block(name, keyword).variable()).toList();
  }

  private Block block(String name, String keyword) {
    Block block = blocks.get(name);
    if (block == null && formulaInputs.contains(name)) {
      var parser = new VariableParser(tokens, name, 0, formulas(List.of()));
      return new Block(parser, parser.withoutTerms());
    }
    if (block == null) {
      throw tokens.fault(
          declaredAt.getOrDefault(name, 0),
          "'" + name + "' needs a " + keyword + " block before the rules");
    }
    return block;
  }
}
