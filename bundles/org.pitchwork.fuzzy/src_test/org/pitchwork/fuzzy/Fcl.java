package org.pitchwork.fuzzy;

import org.pitchwork.core.input.TextFile;

/** Writes small rule bases with inputs a and b and output y. */
final class Fcl {
  private Fcl() {}

  /** The input terms serve both inputs. */
  static String text(String inputTerms, String output, String rules) {
    return String.join(
        "\n",
        "FUNCTION_BLOCK test",
        "VAR_INPUT\na : REAL;\nb : REAL;\nEND_VAR",
        "VAR_OUTPUT\ny : REAL;\nEND_VAR",
        "FUZZIFY a",
        inputTerms,
        "END_FUZZIFY",
        "FUZZIFY b",
        inputTerms,
        "END_FUZZIFY",
        "DEFUZZIFY y",
        output,
        "END_DEFUZZIFY",
        "RULEBLOCK main",
        rules,
        "END_RULEBLOCK",
        "END_FUNCTION_BLOCK\n");
  }

  static RuleBase parse(String text) {
    return RuleBase.parse(TextFile.of("t.fcl", text));
  }

  static Inference inference(String inputTerms, String output, String rules) {
    return parse(text(inputTerms, output, rules)).newInference();
  }

  static double evaluate(Inference inference, double a, double b) {
    inference.evaluate(a, b);
    return inference.output(0);
  }
}
