package org.pitchwork.match.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.core.input.InputException;
import org.pitchwork.runtime.plugins.Plugins;

class SituationTest {
  @Test
  void phraseOfOverAThousandCharactersIsRefused() {
    new Situation().always("not ".repeat(249) + "goal");
    assertThatThrownBy(() -> new Situation().always("not ".repeat(250) + "goal"))
        .hasMessageContaining("at most 1000 characters");
  }

  private static final Plugins NONE = Plugins.of(List.of());

  /** The ball rolls into yellow's goal after 0.4 s. */
  private final Situation shot =
      new Situation()
          .robot(BLUE, 3, 1, 1, 0)
          .robot(YELLOW, 0, 1, 2, 0)
          .ball(3, 0, 4.5, 0)
          .command("force-start")
          .within(1);

  @Test
  void endsAsSoonAsAllThatIsAwaitedHasHappened() {
    Outcome outcome =
        shot.eventually("goal by blue").eventually("ball within 0.1 of 3.5 0").run(NONE);
    assertThat(outcome.verify().seconds()).isCloseTo(0.4, within(0.05));
  }

  @Test
  void saysWhatBrokeAndWhatHappened() {
    assertThatThrownBy(shot.always("no goal").run(NONE)::verify)
        .hasMessageContainingAll("'no goal' broke at 0.4", "goal by blue at (4.52, 0.00)");
  }

  @Test
  void saysWhatNeverHappened() {
    Outcome outcome = shot.eventually("goal by yellow").atEnd("ball faster than 4").run(NONE);
    assertThat(outcome.failures())
        .containsExactly(
            "'goal by yellow' never held", "'ball faster than 4' did not hold at the end");
    assertThat(outcome.seconds()).isCloseTo(1, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          goal                                          | true
          no goal by yellow                             | true
          foul or pass or stall by blue                 | false
          phase running and after 0.5                   | true
          before 0.5                                    | false
          goal or foul and stall                        | true
          ball in 4.7 0.5 4.5 -0.5                      | true
          Blue 3 within 0.01 of (1, 1)                  | true
          blue within 1.1 of yellow 0                   | true
          blue within 0.9 of yellow                     | false
          blue within 5 of blue                         | false
          yellow slower than 0.1 and ball slower than 1 | true
          not not blue 3 faster than 0                  | false
          """)
  void judgesAPhrase(String phrase, boolean holds) {
    assertThat(shot.atEnd(phrase).run(NONE).held()).isEqualTo(holds);
  }

  @Test
  void givesCommandsInOrderOfTime() {
    shot.command("at 0.3 free-kick yellow")
        .command("at 0.1 stop")
        .command("at 0.2 ball -1 -1")
        .command("at 0.2 remove blue 3")
        .command("at 0.2 red-card blue")
        .eventually("phase stop and before 0.3")
        .atEnd("phase free-kick and ball within 0.01 of -1 -1 and card by blue")
        .atEnd("not blue slower than 1")
        .run(NONE)
        .verify();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          gaol by blue          | did you mean 'goal'?
          goal by bleu          | did you mean 'blue'?
          goal by               | more is needed at the end
          ball within far of 0  | a number is needed in place of 'far'
          blue 16 slower than 1 | id is from 0 to 15
          goal quickly          | 'quickly' does not fit
          """)
  void explainsABadPhrase(String phrase, String message) {
    assertThatThrownBy(() -> shot.always(phrase))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(phrase, message);
  }
}
