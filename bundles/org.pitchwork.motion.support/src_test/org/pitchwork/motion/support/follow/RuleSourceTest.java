package org.pitchwork.motion.support.follow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.plugin.Settings;

class RuleSourceTest {
  private static final String RULES =
      """
      FUNCTION_BLOCK follow
      VAR_INPUT distance : REAL; END_VAR
      VAR_OUTPUT speed : REAL; END_VAR
      FUZZIFY distance TERM far := (0, 0) (1, 1); END_FUZZIFY
      DEFUZZIFY speed TERM fast := %d; METHOD : COGS; DEFAULT := 0; END_DEFUZZIFY
      RULEBLOCK all RULE 1 : IF distance IS far THEN speed IS fast; END_RULEBLOCK
      END_FUNCTION_BLOCK
      """;

  @TempDir Path folder;

  @Test
  void robotsShareTheParsedRulesUntilTheFileChanges() throws IOException {
    var source = new RuleSource(getClass(), "unused.fcl", List.of("distance"));
    Settings settings = write(2);
    assertThat(source.ruleBase(settings)).isSameAs(source.ruleBase(settings));
    Rules before = source.open(settings);
    Rules after = source.open(write(3));
    assertThat(before.evaluate(0, 1)).isEqualTo(2);
    assertThat(after.evaluate(0, 1)).isEqualTo(3);
  }

  @Test
  void rulesWithOtherInputsAreRefused() throws IOException {
    Settings settings = write(2);
    assertThatThrownBy(() -> new RuleSource(getClass(), "unused.fcl", List.of()).open(settings))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("own.fcl", "the only inputs");
  }

  private Settings write(int speed) throws IOException {
    Path file = Files.writeString(folder.resolve("own.fcl"), RULES.formatted(speed));
    return Settings.defaults().with(RuleSource.RULES, file.toString());
  }
}
