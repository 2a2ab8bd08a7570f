package org.pitchwork.tree.script;

import java.util.function.DoubleBinaryOperator;
import java.util.function.LongBinaryOperator;
import org.pitchwork.core.input.InputException;

/** The meaning of every operator but the comparisons. Each computed number is a real. */
final class Operators {
  /** Stops a string that doubles on every tick from taking all memory. */
  private static final int LONGEST_TEXT = 1 << 16;

  private Operators() {}

  static Expression prefix(String operator, Expression operand) {
    return switch (operator) {
      case "-" -> f -> f.real(-f.asNumber(operand.evaluate(f), operator));
      case "!" -> f -> f.truth(!f.asTruth(operand.evaluate(f)));
      default -> f -> f.real((double) ~f.asInteger(operand.evaluate(f), operator));
    };
  }

  static Expression infix(String operator, Expression left, Expression right) {
    return switch (operator) {
      case "+" -> f -> add(f, left, right);
      case ".." -> f -> join(f, f.asText(left.evaluate(f)), f.asText(right.evaluate(f)));
      case "-" -> arithmetic(operator, left, right, (a, b) -> a - b);
      case "*" -> arithmetic(operator, left, right, (a, b) -> a * b);
      case "/" -> arithmetic(operator, left, right, (a, b) -> a / b);
      case "&" -> bitwise(operator, left, right, (a, b) -> a & b);
      case "|" -> bitwise(operator, left, right, (a, b) -> a | b);
      case "^" -> bitwise(operator, left, right, (a, b) -> a ^ b);
      default -> throw new IllegalArgumentException(operator);
    };
  }

  /**
   * BehaviorTree.CPP evaluates both sides. That shows only when the right one assigns or is in
   * error, so it is skipped unless it assigns.
   *
   * @param decisive the left value that settles the result: true for or, false for and
   */
  static Expression logic(
      boolean decisive, Expression left, Expression right, boolean rightAssigns) {
    return f -> {
      boolean settled = f.asTruth(left.evaluate(f)) == decisive;
      if (settled && !rightAssigns) {
        return f.truth(decisive);
      }
      boolean second = f.asTruth(right.evaluate(f));
      return f.truth(settled ? decisive : second);
    };
  }

  static Expression choice(Expression condition, Expression yes, Expression no) {
    return f -> {
      double value = condition.evaluate(f);
      boolean holds = f.object instanceof String text ? !text.isEmpty() : f.asTruth(value);
      return (holds ? yes : no).evaluate(f);
    };
  }

  static Expression assignment(int slot, boolean creates, Expression value) {
    return f -> {
      Variable target = f.variables[slot];
      if (!creates && !target.exists()) {
        throw new InputException("there is no entry '" + target.name() + "'; create it with :=");
      }
      target.store(f, value.evaluate(f));
      return target.load(f);
    };
  }

  private static double add(Frame f, Expression left, Expression right) {
    double a = left.evaluate(f);
    Object first = f.object;
    double b = right.evaluate(f);
    if (first == null && f.object == null) {
      return f.real(a + b);
    }
    if (first instanceof String start && f.object instanceof String end) {
      return join(f, start, end);
    }
    throw new InputException(
        "'+' needs two numbers or two strings; '..' joins a string and a number");
  }

  private static double join(Frame f, String start, String end) {
    if (start.length() + end.length() > LONGEST_TEXT) {
      throw new InputException(
          "the string is longer than the limit of " + LONGEST_TEXT + " characters");
    }
    return f.object(start + end);
  }

  private static Expression arithmetic(
      String operator, Expression left, Expression right, DoubleBinaryOperator function) {
    return f ->
        f.real(
            function.applyAsDouble(
                f.asNumber(left.evaluate(f), operator), f.asNumber(right.evaluate(f), operator)));
  }

  private static Expression bitwise(
      String operator, Expression left, Expression right, LongBinaryOperator function) {
    return f ->
        f.real(
            (double)
                function.applyAsLong(
                    f.asInteger(left.evaluate(f), operator),
                    f.asInteger(right.evaluate(f), operator)));
  }
}
