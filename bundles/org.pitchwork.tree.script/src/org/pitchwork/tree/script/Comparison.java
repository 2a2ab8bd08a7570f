package org.pitchwork.tree.script;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pitchwork.core.input.InputException;

/** A chain such as {@code 1 < x <= 9}, which holds when each link does. */
final class Comparison implements Expression {
  enum Relation {
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    MORE,
    AT_LEAST
  }

  static final Map<String, Relation> RELATIONS =
      Map.of(
          "==",
          Relation.EQUAL,
          "!=",
          Relation.UNEQUAL,
          "<",
          Relation.LESS,
          "<=",
          Relation.AT_MOST,
          ">",
          Relation.MORE,
          ">=",
          Relation.AT_LEAST);

  private final Expression[] operands;
  private final Relation[] relations;
  private final Map<String, Object> constants;

  Comparison(List<Expression> operands, List<Relation> relations, Map<String, Object> constants) {
    this.operands = operands.toArray(Expression[]::new);
    this.relations = relations.toArray(Relation[]::new);
    this.constants = constants;
  }

  @Override
  public double evaluate(Frame frame) {
    double left = operands[0].evaluate(frame);
    for (int i = 0; i < relations.length; i++) {
      Object leftObject = frame.object;
      double right = operands[i + 1].evaluate(frame);
      Object rightObject = frame.object;
      boolean holds =
          (leftObject != null && rightObject != null)
              ? holds(relations[i], order(relations[i], leftObject, rightObject), 0)
              : holds(relations[i], number(left, leftObject), number(right, rightObject));
      if (!holds) {
        return frame.truth(false);
      }
      left = right;
    }
    return frame.truth(true);
  }

  private static boolean holds(Relation relation, double a, double b) {
    return switch (relation) {
      case EQUAL -> Values.same(a, b);
      case UNEQUAL -> !Values.same(a, b);
      case LESS -> a < b;
      case AT_MOST -> a <= b;
      case MORE -> a > b;
      case AT_LEAST -> a >= b;
    };
  }

  private static int order(Relation relation, Object a, Object b) {
    if (Values.isText(a) && Values.isText(b)) {
      return Values.text(a).compareTo(Values.text(b));
    }
    if (a.getClass() != b.getClass()
        || (relation != Relation.EQUAL && relation != Relation.UNEQUAL)) {
      throw new InputException("cannot compare '" + a + "' with '" + b + "'");
    }
    return a.equals(b) ? 0 : 1;
  }

  private double number(double value, @Nullable Object object) {
    if (object == null) {
      return value;
    }
    String text = Values.text(object);
    Number number =
        constants.get(text) instanceof Number named ? named : Values.numberOrTruth(text);
    if (number == null) {
      throw new InputException("cannot compare '" + text + "' with a number");
    }
    return number.doubleValue();
  }
}
