package org.pitchwork.fuzzy;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pitchwork.core.input.InputException;

/** Each limit of a rule base, at the limit and just past it. */
class LimitsTest {
  private static final String TERM = "TERM t := Ramp 0 1;";
  private static final String RULE = "RULE 1 : IF a IS t THEN y IS t;";
  private static final String TEXT = Fcl.text(TERM, TERM, RULE);

  private static void assertLimit(int most, String message, IntFunction<String> text) {
    Fcl.parse(text.apply(most));
    assertThatThrownBy(() -> Fcl.parse(text.apply(most + 1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private static String numbered(int count, String text) {
    return IntStream.range(0, count)
        .mapToObj(i -> text.replace("#", Integer.toString(i)))
        .collect(Collectors.joining());
  }

  /** Terms with so many points in all, beside the two of {@link #TERM}. */
  private static String points(int count) {
    return TERM
        + numbered((count - 2) / 100, "TERM u# := " + numbered(100, "(#, 1)") + ";")
        + "TERM v := "
        + numbered((count - 2) % 100, "(#, 1)")
        + ";";
  }

  @Test
  void lengthAndVariables() {
    assertLimit(
        4 << 20,
        "limit of 4194304 characters",
        length -> TEXT + "//" + "x".repeat(length - 2 - TEXT.length()));
    assertLimit(
        100,
        "limit of 100 variables",
        count ->
            TEXT.replace("b : REAL;", "b : REAL;" + numbered(count - 3, "c# : REAL;"))
                .replace(
                    "DEFUZZIFY y",
                    numbered(count - 3, "FUZZIFY c# " + TERM + " END_FUZZIFY ") + "DEFUZZIFY y"));
  }

  @Test
  void termsAndPoints() {
    assertLimit(
        100,
        "limit of 100 terms",
        count -> Fcl.text(TERM + numbered(count - 1, "TERM u# := #;"), TERM, RULE));
    assertLimit(
        100,
        "limit of 100 points",
        count -> Fcl.text("TERM t := " + numbered(count, "(#, 1)") + ";", TERM, RULE));
    assertLimit(1000, "1000 points", count -> Fcl.text(points(count), TERM, RULE));
    assertLimit(
        1000,
        "the outputs have more than the limit of 1000 points",
        count ->
            TEXT.replace("y : REAL;", "y, z : REAL;")
                .replace(
                    "RULEBLOCK main",
                    "DEFUZZIFY z " + points(count - 2) + " END_DEFUZZIFY RULEBLOCK main"));
  }

  @Test
  void numbers() {
    assertLimit(
        100, "up to 1.0E100", power -> Fcl.text("TERM t := Ramp 0 1e" + power + ";", TERM, RULE));
    assertLimit(
        100,
        "up to 1.0E100",
        power -> Fcl.text(TERM, TERM + "RANGE := (-inf .. 1e" + power + ");", RULE));
    assertThatThrownBy(() -> Fcl.parse(Fcl.text(TERM + "RANGE := (0 .. 1e308);", TERM, RULE)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void rules() {
    assertLimit(100, "limit of 100", depth -> TEXT.replace("IF ", "IF " + "NOT ".repeat(depth)));
    assertLimit(
        20_000,
        "limit of 20000 conclusions",
        count -> TEXT.replace("THEN ", "THEN " + "y IS t,".repeat(count - 1)));
  }
}
