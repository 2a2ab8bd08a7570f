package org.pitchwork.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.core.input.InputException;

class RuleBaseTest {
  private static final String INPUTS = "TERM low := (0, 1) (1, 0); TERM high := (0, 0) (1, 1);";
  private static final String OUTPUT = "TERM off := 0; TERM on := 1;";
  private static final String RULES =
      "RULE 1 : IF a IS low THEN y IS off;\n"
          + "RULE 2 : IF b IS low THEN y IS off;\n"
          + "RULE 3 : IF a IS high THEN y IS on;";
  private static final String TEXT = Fcl.text(INPUTS, OUTPUT, RULES);

  @Test
  void aCentreAverageCountsEveryRuleUnlessToldToTakeTheMaximum() {
    assertThat(Fcl.evaluate(Fcl.parse(TEXT).newInference(), 0.5, 0.5))
        .isCloseTo(1 / 3.0, within(1e-12));
    assertThat(Fcl.evaluate(Fcl.inference(INPUTS, OUTPUT, "ACCU : MAX;" + RULES), 0.5, 0.5))
        .isEqualTo(0.5);
  }

  @Test
  void aCentreAverageTakesTheCentroidsOfShapedTerms() {
    Inference inference =
        Fcl.inference(
            INPUTS,
            "TERM off := Triangle -1 0 1; TERM on := Triangle 3 3 6; METHOD : COGS;",
            RULES);
    assertThat(Fcl.evaluate(inference, 0.25, 1)).isCloseTo(1, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"LM, 1", "MM, 3", "RM, 5"})
  void findsTheMaximaOfAClippedTerm(String method, double expected) {
    Inference inference =
        Fcl.inference(
            INPUTS,
            "TERM on := Triangle 0 2 8; METHOD : " + method + ";",
            "RULE 1 : IF a IS high THEN y IS on;");
    assertThat(Fcl.evaluate(inference, 0.5, 0)).isCloseTo(expected, within(0.04));
  }

  @ParameterizedTest
  @CsvSource({"'', 0", "DEFAULT := 7;, 7", "DEFAULT := NC;, 1", "DEFAULT := nan;, NaN"})
  void fallsBackWhenNoRuleFires(String setting, Double expected) {
    Inference inference =
        Fcl.inference(INPUTS, OUTPUT + setting, "RULE 1 : IF a IS high THEN y IS on;");
    inference.evaluate(Double.POSITIVE_INFINITY, 0);
    assertThat(inference.fired(0)).isTrue();
    assertThat((Object) Fcl.evaluate(inference, -5, 0)).isEqualTo(expected);
    assertThat(inference.fired(0)).isFalse();
  }

  @Test
  void refusesAnInputThatIsNoNumber() {
    assertThatThrownBy(() -> Fcl.parse(TEXT).newInference().evaluate(0, Double.NaN))
        .hasMessage("the fuzzy input 'b' is not a number");
  }

  @Test
  void readsCommentsAnyCaseAndWindowsLineEnds() {
    String text =
        ("(* one\ntwo *) // three\n/* four */" + TEXT.toLowerCase(Locale.ROOT))
            .replace("\n", "\r\n");
    Rule rule = Fcl.parse(text).rules().get(1);
    assertThat(rule.text()).isEqualTo("if b is low then y is off");
    assertThat(text.substring(rule.offset())).startsWith(rule.text());
    assertThatThrownBy(() -> Fcl.parse(text.replace("b is low", "b is lwo")))
        .hasMessageStartingWith("t.fcl:22:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          a IS high       | a IS hihg           | 21: 'hihg' is no term of 'a'; did you mean 'high'?
          IF b            | IF c                | 20: 'c' is no input
          (1, 0);         | (1, 2);             | 10: a degree is from 0 to 1
          (0, 1) (1, 0)   | (2, 1) (1, 0)       | 10: a term's points go from left to right
          on := 1;        | on := 1             | 16: expected ';'
          on := 1;        | on := 1; METHOD:LM; | 15: 'y' has a term that is a single value
          on := 1;        | on := TRIAN 1 1 1;  | 16: 'on' has no area
          := (0, 1) (1, 0)| := UPPER (0, 0.5) LOWER (0, 1) | 10: the LOWER membership of 'low' is above the UPPER
          b : REAL;       | b, c : REAL;        | 4: 'c' needs a FUZZIFY block
          END_RULEBLOCK   | (* END_RULEBLOCK    | 22: this comment is never closed
          RULEBLOCK main  | OPTION TYPE2_VERSION := 2; | 18: this release reads TYPE2_VERSION 1 only
          """)
  void namesTheLineAndCauseOfAFault(String right, String wrong, String message) {
    assertThatThrownBy(() -> Fcl.parse(TEXT.replace(right, wrong)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("t.fcl:" + message);
  }
}
