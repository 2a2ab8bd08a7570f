package org.pitchwork.fuzzy;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.input.NearMatch;

/**
 * Reads a Sugeno term. What jFuzzyLogic and fuzzylite would work out differently is refused, unless
 * the file shows whose it is.
 */
final class FormulaParser {
  /** Also bounds the stack, here and when the formula is worked out. */
  private static final int MOST_OPERANDS = 200;

  // StrictMath, so that a recorded run repeats on every processor.
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.ofEntries(
          Map.entry("abs", Math::abs),
          Map.entry("fabs", Math::abs),
          Map.entry("sqrt", StrictMath::sqrt),
          Map.entry("exp", StrictMath::exp),
          Map.entry("ln", StrictMath::log),
          Map.entry("log10", StrictMath::log10),
          Map.entry("sin", StrictMath::sin),
          Map.entry("cos", StrictMath::cos),
          Map.entry("tan", StrictMath::tan),
          Map.entry("asin", StrictMath::asin),
          Map.entry("acos", StrictMath::acos),
          Map.entry("atan", StrictMath::atan),
          Map.entry("tanh", StrictMath::tanh),
          Map.entry("floor", Math::floor),
          Map.entry("ceil", Math::ceil));

  private final Tokens tokens;
  private final List<String> inputs;
  private final List<String> outputs;
  private final Set<String> read;
  private Dialect dialect = Dialect.EITHER;
  private int operands;

  /**
   * The outputs are those that are known by the time that this term's own is worked out. The inputs
   * that terms read are added to {@code read}.
   */
  FormulaParser(Tokens tokens, List<String> inputs, List<String> outputs, Set<String> read) {
    this.read = read;
    this.tokens = tokens;
    this.inputs = inputs;
    this.outputs = outputs;
  }

  /** Reads the term, if the next word starts one. */
  Optional<Formula> parse() {
    operands = 0;
    if (tokens.accept("Linear")) {
      return Optional.of(linear());
    }
    if (!tokens.at("Function")) {
      return Optional.empty();
    }
    dialect = tokens.dialect("Function");
    tokens.take();
    return Optional.of(sum());
  }

  private Formula linear() {
    int count = inputs.size();
    read.addAll(inputs);
    double[] factors = new double[count + 1];
    int given = 0;
    while (tokens.atNumber() && given <= count) {
      factors[given++] = tokens.number();
    }
    if (given < count || tokens.atNumber()) {
      throw tokens.fault("Linear takes a factor for each of " + inputs + ", and then a constant");
    }
    return (in, out) -> {
      double sum = 0;
      for (int i = 0; i < count; i++) {
        sum += factors[i] * in[i];
      }
      return sum + factors[count];
    };
  }

  private Formula sum() {
    Formula sum = product();
    for (int sign = tokens.sign(); sign != 0; sign = tokens.sign()) {
      sum = join(sum, sign > 0 ? Double::sum : (a, b) -> a - b, product());
    }
    return sum;
  }

  private Formula product() {
    Formula product = signed();
    if (tokens.accept("%")) {
      product = join(product, (a, b) -> a % b, operand());
    }
    while (tokens.at("*", "/")) {
      boolean times = tokens.take().equals("*");
      product = join(product, times ? (a, b) -> a * b : (a, b) -> a / b, signed());
    }
    if (tokens.at("%", "^")) {
      throw unclear();
    }
    return product;
  }

  private Formula signed() {
    boolean literal = tokens.atNumber();
    boolean negative = tokens.sign() < 0;
    Formula base = operand();
    if (negative && literal && tokens.at("^")) {
      throw unclear();
    }
    Formula power = tokens.accept("^") ? join(base, StrictMath::pow, exponent()) : base;
    return negative ? apply(x -> -x, power) : power;
  }

  private Formula exponent() {
    return tokens.sign() < 0 ? apply(x -> -x, operand()) : operand();
  }

  private Formula operand() {
    if (++operands > MOST_OPERANDS) {
      throw tokens.fault("a function has more than the limit of " + MOST_OPERANDS + " operands");
    }
    if (tokens.atNumber()) {
      double number = tokens.number();
      return (in, out) -> number;
    }
    if (tokens.at("(")) {
      return bracketed();
    }
    String name = tokens.word("a number, an input or a function");
    return tokens.at("(") ? apply(function(name), bracketed()) : variable(name);
  }

  private Formula bracketed() {
    tokens.expect("(");
    Formula inner = sum();
    tokens.expect(")");
    return inner;
  }

  private Formula variable(String name) {
    int input = Tokens.indexOf(inputs, name);
    int output = outputs.contains(name) || input < 0 ? Tokens.indexOf(outputs, name) : -1;
    if (input < 0 && output < 0) {
      throw tokens.fault(
          "'" + name + "' is no input, nor an earlier output" + NearMatch.hint(name, inputs));
    }
    if (output >= 0) {
      return (in, out) -> out[output];
    }
    read.add(inputs.get(input));
    return (in, out) -> in[input];
  }

  private DoubleUnaryOperator function(String name) {
    if (name.equalsIgnoreCase("log")) {
      return switch (dialect) {
        case FUZZYLITE -> StrictMath::log;
        case JFUZZYLOGIC -> StrictMath::log10;
        case EITHER ->
            throw tokens.fault("write ln for fuzzylite's log, or log10 for jFuzzyLogic's");
      };
    }
    DoubleUnaryOperator function = FUNCTIONS.get(name.toLowerCase(Locale.ROOT));
    if (function == null) {
      throw tokens.fault(
          "there is no function '" + name + "'; there are " + new TreeSet<>(FUNCTIONS.keySet()));
    }
    return function;
  }

  private InputException unclear() {
    return tokens.fault("programs differ in what this '^' or '%' applies to; add brackets");
  }

  private static Formula join(Formula left, DoubleBinaryOperator operator, Formula right) {
    return (in, out) -> operator.applyAsDouble(left.value(in, out), right.value(in, out));
  }

  private static Formula apply(DoubleUnaryOperator function, Formula argument) {
    return (in, out) -> function.applyAsDouble(argument.value(in, out));
  }
}
