package org.pitchwork.tree.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pitchwork.core.input.InputException;

class ParserPropertyTest {
  private static final int CHOICE = 0;
  private static final int COMPARISON = 3;
  private static final int OPERAND = 8;

  private record Operator(String symbol, int level, DoubleBinaryOperator meaning) {}

  /** An expression as text, with its value and how tightly its outermost operator binds. */
  private record Written(String text, double value, int level) {
    String within(int needed) {
      return level < needed ? "(" + text + ")" : text;
    }
  }

  private static final List<Operator> OPERATORS =
      List.of(
          new Operator("||", 1, (a, b) -> (a != 0 || b != 0) ? 1 : 0),
          new Operator("&&", 2, (a, b) -> (a != 0 && b != 0) ? 1 : 0),
          new Operator("==", COMPARISON, (a, b) -> a == b ? 1 : 0),
          new Operator("<", COMPARISON, (a, b) -> a < b ? 1 : 0),
          new Operator(">=", COMPARISON, (a, b) -> a >= b ? 1 : 0),
          new Operator("|", 4, (a, b) -> (double) ((long) a | (long) b)),
          new Operator("^", 4, (a, b) -> (double) ((long) a ^ (long) b)),
          new Operator("&", 5, (a, b) -> (double) ((long) a & (long) b)),
          new Operator("+", 6, (a, b) -> a + b),
          new Operator("-", 6, (a, b) -> a - b),
          new Operator("*", 7, (a, b) -> a * b));

  private static Written expression(Random random, int depth) {
    int kind = depth == 0 ? 0 : random.nextInt(8);
    if (kind == 0) {
      int number = random.nextInt(8);
      return new Written(
          List.of("" + number, number + ".0", "0x" + number).get(random.nextInt(3)),
          number,
          OPERAND);
    }
    Written a = expression(random, depth - 1);
    if (kind == 1) {
      return random.nextBoolean()
          ? new Written("-" + a.within(OPERAND), -a.value(), OPERAND)
          : new Written("!" + a.within(OPERAND), a.value() == 0 ? 1 : 0, OPERAND);
    }
    Written b = expression(random, depth - 1);
    if (kind == 2) {
      Written c = expression(random, depth - 1);
      return new Written(
          a.within(1) + "?" + b.text() + ":" + c.text(),
          a.value() != 0 ? b.value() : c.value(),
          CHOICE);
    }
    Operator operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
    String gap = List.of("", " ", "\n\t").get(random.nextInt(3));
    String left = a.within(operator.level() + (operator.level() == COMPARISON ? 1 : 0));
    return new Written(
        left + gap + operator.symbol() + gap + b.within(operator.level() + 1),
        operator.meaning().applyAsDouble(a.value(), b.value()),
        operator.level());
  }

  @Property(tries = 1000, seed = "1")
  void anExpressionWithTheFewestBracketsKeepsItsValue(@ForAll long seed) {
    Written written = expression(new Random(seed), 4);
    var result = new Variable("x");
    Script.parse("x := " + written.text(), Map.of()).bind(name -> result).run();
    assertThat(result.value())
        .isInstanceOfSatisfying(
            Number.class,
            number ->
                assertThat(number.doubleValue() + 0.0)
                    .as(written.text())
                    .isEqualTo(written.value() + 0.0));
  }

  @Property(tries = 2000, seed = "2")
  void anyJumbleOfTokensRunsOrIsRefusedInWords(@ForAll long seed) {
    var random = new Random(seed);
    String[] tokens =
        "a @ b := = += 1 2.5 0x 1e ' 's' ( ) ? : ; .. . + - ! ~ && < == é \0".split(" ", -1);
    String code =
        random
            .ints(random.nextInt(8), 0, tokens.length)
            .mapToObj(i -> tokens[i])
            .collect(Collectors.joining(random.nextBoolean() ? " " : ""));
    try {
      Script script = Script.parse(code, Map.of());
      assertThat(script.mentions())
          .allMatch(mention -> code.startsWith(mention.name(), mention.offset()));
      script.bind(Variable::new).test();
    } catch (InputException e) {
      assertThat(e.getMessage()).isNotBlank();
    }
  }
}
