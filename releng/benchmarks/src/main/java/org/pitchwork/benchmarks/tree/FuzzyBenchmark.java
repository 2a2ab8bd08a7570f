package org.pitchwork.benchmarks.tree;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pitchwork.core.input.TextFile;
import org.pitchwork.fuzzy.Inference;
import org.pitchwork.fuzzy.RuleBase;

/** Microseconds to evaluate a complete type-2 rule base with five terms for each variable. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xbatch")
@SuppressWarnings("NullAway.Init")
public class FuzzyBenchmark {
  private static final int TERMS = 5;

  /** That makes 25 and 625 rules. */
  @Param({"2", "4"})
  public int inputs;

  @Param({"COGS", "COG"})
  public String method;

  private final SplittableRandom random = new SplittableRandom(1);
  private Inference inference;
  private double[] values;

  @Setup
  public void parse() {
    var terms = new StringBuilder();
    for (int i = 0; i < TERMS; i++) {
      terms.append(
          String.format(
              Locale.ROOT,
              "TERM t%d := UPPER Triangle %f %d %f LOWER Triangle %f %d %f;\n",
              i,
              i - 1.1,
              i,
              i + 1.1,
              i - 0.9,
              i,
              i + 0.9));
    }
    var fcl =
        new StringBuilder(
            "FUNCTION_BLOCK\nVAR_OUTPUT y : REAL; END_VAR\nDEFUZZIFY y "
                + terms
                + "METHOD : "
                + method
                + "; END_DEFUZZIFY\n");
    for (int i = 0; i < inputs; i++) {
      fcl.append(
          "VAR_INPUT x" + i + " : REAL; END_VAR\nFUZZIFY x" + i + " " + terms + "END_FUZZIFY\n");
    }
    fcl.append("RULEBLOCK\n");
    for (int rule = 0; rule < Math.pow(TERMS, inputs); rule++) {
      fcl.append("RULE " + rule + " : IF");
      for (int i = 0, digits = rule; i < inputs; i++, digits /= TERMS) {
        fcl.append(i == 0 ? " x" : " AND x").append(i).append(" IS t").append(digits % TERMS);
      }
      fcl.append(" THEN y IS t" + random.nextInt(TERMS) + ";\n");
    }
    inference =
        RuleBase.parse(TextFile.of("benchmark", fcl + "END_RULEBLOCK\nEND_FUNCTION_BLOCK"))
            .newInference();
    values = new double[inputs];
  }

  @Benchmark
  public double evaluate() {
    for (int i = 0; i < inputs; i++) {
      values[i] = random.nextDouble(TERMS - 1);
    }
    inference.evaluate(values);
    return inference.output(0);
  }
}
