package org.pitchwork.benchmarks.fuzz;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.fuzzy.FuzzyVariable;
import org.pitchwork.fuzzy.Inference;
import org.pitchwork.fuzzy.RuleBase;

/** Parses FCL and infers. Where a rule fires, the result must be a finite number. */
public final class RuleBases implements FuzzTarget {
  private static final String EVERY_FEATURE =
      """
      FUNCTION_BLOCK all (* a comment *)
      OPTION TYPE2_VERSION := 1; END_OPTION
      VAR_INPUT a, b : REAL; END_VAR
      VAR_OUTPUT x : REAL; y : LREAL; END_VAR
      FUZZIFY a
        RANGE := (0 .. 10);
        TERM low := Ramp 5 0;
        TERM mid := Bell 5 2 3 0.9;
        TERM high := Sigmoid 7 2;
      END_FUZZIFY
      FUZZIFY b
        TERM low := (0, 1) (1, 0);
        TERM high := Gaussian 1 0.3; // another
      END_FUZZIFY
      DEFUZZIFY x
        TERM low := Triangle 0 1 2;
        TERM mid := Gaussian 2 1;
        TERM high := Trapezoid 1 2 3 4;
        METHOD : COA;
        DEFAULT := NC;
      END_DEFUZZIFY
      DEFUZZIFY y
        RANGE := (-1 .. 5);
        TERM low := Rectangle 0 1;
        TERM high := Sigmoid 3 1;
        METHOD : COG;
        DEFAULT := nan;
      END_DEFUZZIFY
      RULEBLOCK rules
        AND : PROD; OR : BSUM; ACT : MIN; ACCU : MAX;
        RULE 1 : IF a IS low AND NOT (b IS high OR a IS mid) THEN x IS low, y IS high WITH 0.5;
        RULE 2 : IF a IS NOT low OR b IS low THEN x IS high AND y IS low;
        RULE 3 : IF a IS high THEN x IS mid;
      END_RULEBLOCK
      END_FUNCTION_BLOCK
      """;

  private static final String DIALECTS =
      """
      FUNCTION_BLOCK dialects
      VAR_INPUT a, b : REAL; END_VAR
      VAR_OUTPUT x, y, z : REAL; END_VAR
      FUZZIFY a RANGE := (0 .. 9); TERM p := GBELL 1 2 3; TERM q := DSIGM 2 1 3 6;
        TERM r := Cosine 4 2; END_FUZZIFY
      FUZZIFY b TERM p := PiShape 0 1 2 3; TERM q := Concave 1 2; TERM r := GAUSS2 1 1 2 1;
        TERM s := Spike 1 2; END_FUZZIFY
      DEFUZZIFY x TERM p := Linear 1 -2 3; TERM q := Function log(a) / (b % 2) -1;
        METHOD : COGF; END_DEFUZZIFY
      DEFUZZIFY y TERM p := FUNCTION -x^2 * exp(a); TERM q := 4; END_DEFUZZIFY
      DEFUZZIFY z TERM p := SINGLETONS (0, 1) (2, 0.5); TERM q := 1; END_DEFUZZIFY
      RULEBLOCK rules AND : HAMACHER; OR : ESUM; ACCU : PROBOR;
        RULE 1 : IF a IS p AND b IS q OR b IS s THEN x IS p, y IS p WITH 0.5, z IS p;
        RULE 2 : IF a IS q OR a IS r AND b IS any THEN x IS q, y IS q, z IS q WITH 0.1;
        RULE 3 : IF b IS p AND b IS r THEN x IS p;
      END_RULEBLOCK
      END_FUNCTION_BLOCK
      """;

  private static final List<ToDoubleFunction<FuzzyVariable>> PLACES =
      List.of(
          FuzzyVariable::min,
          FuzzyVariable::max,
          input -> input.min() / 2 + input.max() / 2,
          input -> Double.POSITIVE_INFINITY,
          input -> -1e300);

  @Override
  public List<byte[]> samples() throws IOException {
    var samples = new ArrayList<>(Samples.files(".fcl", "examples/move-selector"));
    samples.addAll(Samples.texts(EVERY_FEATURE, EVERY_FEATURE.replace("COA", "MM"), DIALECTS));
    return samples;
  }

  @Override
  public void consume(byte[] input) {
    RuleBase rules = RuleBase.parse(TextFile.decode("fuzz.fcl", input));
    Inference inference = rules.newInference();
    for (ToDoubleFunction<FuzzyVariable> place : PLACES) {
      inference.evaluate(rules.inputs().stream().mapToDouble(place).toArray());
      for (int i = 0; i < rules.outputs().size(); i++) {
        if (inference.fired(i) && !Double.isFinite(inference.output(i))) {
          throw new AssertionError("the result is " + inference.output(i));
        }
      }
      for (int i = 0; i < rules.rules().size(); i++) {
        if (!(inference.upperFiring(i) >= -1e-9 && inference.upperFiring(i) <= 1 + 1e-9)) {
          throw new AssertionError("a rule fires to " + inference.upperFiring(i));
        }
      }
    }
  }
}
