package org.pitchwork.tree.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.script.Script.Access;
import org.pitchwork.tree.script.Script.Mention;

class ScriptTest {
  private final Map<String, Variable> variables = new HashMap<>();

  private Variable variable(String name) {
    return variables.computeIfAbsent(name, Variable::new);
  }

  private BoundScript bind(String code) {
    return Script.parse(code, Map.of("RED", 3, "REST", DayOfWeek.SUNDAY)).bind(this::variable);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          x := 7/2                            # 3.5
          x := 1/0                            # Infinity
          x := 0x1F                           # 31
          x := 2e-3                           # 0.002
          x := 9007199254740993               # 9007199254740993
          x := 9007199254740993 & 1           # 1.0
          x := 6 & 3 == 2                     # 1.0
          x := 1 < 5 < 3                      # 0.0
          x := ~0 - -2                        # 1.0
          x := 'n'..3                         # n3
          x := 'n'..(1+2)                     # n3.000000
          x := 1..2                           # 12
          x := "a"; x += 'b'                  # ab
          x := 'b' > 'a' && '2.0' == 2        # 1.0
          x := 'true' == 1                    # 1.0
          x := RED == 'RED' && REST=='SUNDAY' # 1.0
          x := 0 ? 1 : '' ? 2 : 3             # 3
          x := 1 x += 2                       # 3
          x := 1; x = '4'                     # 4
          x := 1; x = x/2                     # 0.5
          x := y := 2;;                       # 2
          x := false && unwritten             # 0.0
          x := 0; false && (x += 1) > 0       # 1
          """)
  void computes(String code, String expected) {
    bind(code).run();
    assertThat(variable("x").value()).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          ``          # expected a value but found the end
          x := .5     # write a number as 0.5
          x := 5.     # write a number as 0.5
          x := 3x     # expected a number but found '3x' at character 6
          {x} > 1     # without braces
          'open       # has no closing '
          (1 + 2      # expected ')' but found the end
          a ? b       # expected ':'
          1 = 2       # found '=' at character 3
          abs(x)      # no functions
          RED := 1    # is a constant
          """)
  void refusesBadSyntax(String code, String message) {
    assertThatThrownBy(() -> bind(code))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          x > 1             # the entry 'x' has not been written yet
          x = 1             # create it with :=
          x := 'a'; x = 1   # cannot take a number
          x := 1; x = 'a'   # cannot take the text 'a'
          'a' + 1           # '..' joins a string and a number
          1.5 | 1           # needs a whole number
          'a' == 1          # cannot compare 'a' with a number
          'a'               # neither true nor false
          """)
  void namesTheScriptAndTheCauseOfAnError(String code, String message) {
    BoundScript script = bind(code);
    assertThatThrownBy(script::test)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(code, message);
  }

  @Test
  void tellsWhereItUsesEachVariable() {
    assertThat(Script.parse("a := @b; c += 1", Map.of()).mentions())
        .containsExactly(
            new Mention("a", 0, Access.CREATE),
            new Mention("@b", 5, Access.READ),
            new Mention("c", 9, Access.UPDATE));
  }

  @Test
  void refusesWhatWouldExhaustTheStackOrTheHeap() {
    for (String link : new String[] {"(", "-", "1+", "a:=", "1?1:"}) {
      assertThatThrownBy(() -> bind(link.repeat(100_000) + "1"))
          .hasMessageContaining("limit of 256");
    }
    bind("(".repeat(255) + "1" + ")".repeat(255)).run();
    assertThatThrownBy(() -> bind("(".repeat(256) + "1" + ")".repeat(256)))
        .hasMessageContaining("limit of 256");
    String longest = "u := 'a';" + "u += u;".repeat(16);
    bind(longest).run();
    assertThatThrownBy(bind(longest + "u += 'a'")::run)
        .hasMessageContaining("limit of 65536 characters");
  }
}
