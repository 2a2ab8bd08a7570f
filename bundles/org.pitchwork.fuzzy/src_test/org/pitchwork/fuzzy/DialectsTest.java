package org.pitchwork.fuzzy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.core.input.InputException;

/** What jFuzzyLogic and fuzzylite add to the standard. */
class DialectsTest {
  private static final String INPUTS = "TERM low := (0, 1) (1, 0); TERM high := (0, 0) (1, 1);";
  private static final String RULES =
      "RULE 1 : IF a IS low THEN y IS off; RULE 2 : IF a IS high THEN y IS on;";

  private static Inference always(String term) {
    return Fcl.inference(
        INPUTS, "TERM t := " + term + "; DEFAULT := -1;", "RULE 1 : IF a IS any THEN y IS t;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GBELL 0.25 2 0.4              | 0.975039
          SIGM 10 0.7                   | 0.119203
          GAUSS2 0.1 0.2 0.3 0.4        | 0.882497
          DSIGM 10 0.3 5 0.8            | 0.698372
          COSINE 0.4 0.6                | 0.853553
          SINGLETONS (0, 1) (0.5, 0.25) | 0.25
          SINGLETONS (0, 1) (1, 0.25)   | 0
          """)
  void shapesTakeTheirNumbersInJFuzzyLogicsOrder(String shape, double atAHalf) {
    RuleBase rules =
        Fcl.parse(
            Fcl.text(
                "TERM t := " + shape + ";", "TERM t := 1;", "RULE 1 : IF a IS t THEN y IS t;"));
    assertThat(rules.inputs().get(0).terms().get(0).upper(0.5)).isCloseTo(atAHalf, within(1e-6));
  }

  @Test
  void theSingletonsOfAnOutputAreClippedAndAveraged() {
    Inference inference =
        Fcl.inference(INPUTS, "TERM off := 0; TERM on := SINGLETONS (2, 1) (4, 0.25);", RULES);
    assertThat(Fcl.evaluate(inference, 0.5, 0)).isCloseTo(2 / 1.25, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y IS on, z IS on WITH 0.25        | 0.2
          y IS on AND z IS on WITH 0.25     | 0.2
          y IS on WITH 1, z IS on WITH 0.25 | 0.5
          z IS on WITH 0.25, y IS on        | 0.5
          """)
  void aLoneWeightAtTheEndHoldsForTheWholeRule(String conclusions, double expected) {
    String terms = "TERM off := 0; TERM on := 1;";
    String text =
        Fcl.text(
                INPUTS,
                terms + " END_DEFUZZIFY DEFUZZIFY z " + terms,
                RULES.replace("y IS on", conclusions))
            .replace("y : REAL", "y, z : REAL");
    assertThat(Fcl.evaluate(Fcl.parse(text).newInference(), 0.5, 0))
        .isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Linear 10 100 1000              | 1320
          Linear 10 100                   | 320
          FUNCTION (a * 0.5) + 1.25 -b -1 | -1.75
          Function -a^2 + b^-1*6 / 2      | -3
          FUNCTION log(50 * a) + (b % 2)  | 3
          Function fabs(a-b) / ln(exp(4)) | 0.25
          Function 1 / (a - 2)            | -1
          """)
  void worksOutSugenoTermsOrTakesTheDefault(String term, double expected) {
    assertThat(Fcl.evaluate(always(term), 2, 3)).isCloseTo(expected, within(1e-12));
  }

  @Test
  void anInputThatOnlySugenoTermsReadNeedsNoTerms() {
    String text =
        Fcl.text(INPUTS, "TERM off := Function c; TERM on := 1;", RULES)
            .replace("b : REAL", "b, c : REAL");
    Inference inference = Fcl.parse(text).newInference();
    inference.evaluate(0.5, 0, 7);
    assertThat(inference.output(0)).isEqualTo(4);
  }

  @Test
  void sugenoTermsOfOneValueAccumulateAsOne() {
    String terms =
        "TERM off := Function 2 * b; TERM same := Function b + b; TERM on := 0; ACCU : MAX;";
    assertThat(
            Fcl.evaluate(
                Fcl.inference(INPUTS, terms, RULES + "RULE 3 : IF a IS low THEN y IS same;"),
                0.5,
                1))
        .isEqualTo(1);
  }

  @Test
  void sugenoTermsMayChangePlacesUnderType2Inputs() {
    Inference inference =
        Fcl.inference(
            "TERM low := UPPER (0, 1) LOWER (0, 0.5); TERM high := (0, 1);",
            "TERM off := Linear 1 0; TERM on := Linear 0 1;",
            RULES);
    inference.evaluate(0, 6);
    assertThat(List.of(inference.outputLow(0), inference.outputHigh(0))).containsExactly(3.0, 4.0);
    inference.evaluate(6, 0);
    assertThat(List.of(inference.outputLow(0), inference.outputHigh(0))).containsExactly(2.0, 3.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GBEL 1 2 3        | in this order, is GBELL width slope centre
          gaussmf 1 2       | in this order, is GAUSS mean deviation
          Cosine 1 2        | this may be jFuzzyLogic's COSINE
          Function log(a)   | write ln for fuzzylite's log
          Function a^b^2    | add brackets
          Function a*b%2    | add brackets
          Function -2^a     | add brackets
          Function y + 1    | nor an earlier output
          SShape 1 2        | would need Tsukamoto
          Linear 1          | a factor for each of [a, b]
          TRIAN 7 7 7       | write TERM t := 7.0;
          """)
  void refusesWhatCouldBeReadInTwoWays(String term, String message) {
    assertThatThrownBy(() -> always(term))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void suggestsNoMethodForOneThatIsSpeltAlike() {
    assertThatThrownBy(() -> always("1; METHOD : LOM")).hasMessageEndingWith("but found 'LOM'");
  }

  @Test
  void aFunctionHasALimit() {
    assertThat(Fcl.evaluate(always("Function a" + "+a".repeat(199)), 1, 0)).isEqualTo(200);
    assertThatThrownBy(() -> always("Function " + "(".repeat(201)))
        .hasMessageContaining("limit of 200");
  }
}
