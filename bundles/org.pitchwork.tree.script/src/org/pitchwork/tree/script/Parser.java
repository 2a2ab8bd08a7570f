package org.pitchwork.tree.script;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.script.Lexer.Sort;
import org.pitchwork.tree.script.Lexer.Token;
import org.pitchwork.tree.script.Script.Access;
import org.pitchwork.tree.script.Script.Mention;

/** Parses one script by precedence climbing. */
final class Parser {
  /** Bounds the stack, both here and when the script runs. */
  private static final int DEEPEST = 256;

  private static final Set<String> ASSIGNMENTS = Set.of(":=", "=", "+=", "-=", "*=", "/=");

  /** Infix operators, loosest first. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          Comparison.RELATIONS.keySet(),
          Set.of("|", "^"),
          Set.of("&"),
          Set.of("+", "-", ".."),
          Set.of("*", "/"));

  private record Load(String name, int slot) implements Expression {
    @Override
    public double evaluate(Frame frame) {
      return frame.variables[slot].load(frame);
    }
  }

  private final String code;
  private final Map<String, Object> constants;
  private final Lexer lexer;
  private final Map<String, Integer> slots = new LinkedHashMap<>();
  private final List<Mention> mentions = new ArrayList<>();
  private final List<Script.Pair> pairs = new ArrayList<>();
  private Token token;
  private Token following;
  private int depth;
  private int assignments;

  Parser(String code, Map<String, Object> constants) {
    this.code = code;
    this.constants = constants;
    lexer = new Lexer(code);
    token = lexer.next();
    following = lexer.next();
  }

  Script parse() {
    var statements = new ArrayList<Expression>();
    do {
      statements.add(expression());
      while (token.is(";")) {
        take();
      }
    } while (token.sort() != Sort.END);
    return new Script(code, statements, List.copyOf(slots.keySet()), mentions, pairs);
  }

  private Expression expression() {
    int outer = descend();
    boolean assigns =
        token.sort() == Sort.NAME
            && following.sort() == Sort.SYMBOL
            && ASSIGNMENTS.contains(following.text());
    Expression result = assigns ? assignment() : choice();
    depth = outer;
    return result;
  }

  private Expression assignment() {
    Token name = take();
    String operator = take().text();
    if (constants.containsKey(name.text())
        || name.text().equals("true")
        || name.text().equals("false")) {
      throw new InputException("'" + name.text() + "' is a constant and cannot be assigned");
    }
    boolean creates = operator.equals(":=");
    int slot = slot(name, creates ? Access.CREATE : Access.UPDATE);
    assignments++;
    Expression value = expression();
    if (!creates && operator.length() == 2) {
      var old = new Load(name.text(), slot);
      notePair(old, operator.substring(0, 1), value);
      value = Operators.infix(operator.substring(0, 1), old, value);
    }
    return Operators.assignment(slot, creates, value);
  }

  private Expression choice() {
    Expression condition = infix(0);
    if (!token.is("?")) {
      return condition;
    }
    take();
    Expression yes = expression();
    expect(":");
    return Operators.choice(condition, yes, expression());
  }

  private Expression infix(int loosest) {
    int outer = depth;
    Expression left = operand();
    for (int level = level(); level >= loosest; level = level()) {
      descend();
      if (Comparison.RELATIONS.containsKey(token.text())) {
        left = comparison(left, level);
        continue;
      }
      String operator = take().text();
      int before = assignments;
      Expression right = infix(level + 1);
      notePair(left, operator, right);
      boolean logic = operator.equals("&&") || operator.equals("||");
      left =
          logic
              ? Operators.logic(operator.equals("||"), left, right, assignments > before)
              : Operators.infix(operator, left, right);
    }
    depth = outer;
    return left;
  }

  private Expression comparison(Expression first, int level) {
    var operands = new ArrayList<>(List.of(first));
    var relations = new ArrayList<Comparison.Relation>();
    while (level() == level) {
      String relation = take().text();
      Expression next = infix(level + 1);
      notePair(operands.get(operands.size() - 1), relation, next);
      relations.add(Comparison.RELATIONS.get(relation));
      operands.add(next);
    }
    return new Comparison(operands, relations, constants);
  }

  private void notePair(Expression left, String operator, Expression right) {
    boolean takesText = operator.equals("+") || Comparison.RELATIONS.containsKey(operator);
    if (takesText && left instanceof Load first && right instanceof Load second) {
      pairs.add(new Script.Pair(first.name(), operator, second.name()));
    }
  }

  private Expression operand() {
    Token first = take();
    if (first.is("-") || first.is("!") || first.is("~")) {
      descend();
      return Operators.prefix(first.text(), operand());
    }
    if (first.is("(")) {
      Expression inner = expression();
      expect(")");
      return inner;
    }
    return switch (first.sort()) {
      case NUMBER -> literal(number(first));
      case TEXT -> literal(first.text().substring(1, first.text().length() - 1));
      case NAME -> name(first);
      case SYMBOL, END -> throw first.refuse("a value");
    };
  }

  private Expression name(Token name) {
    if (name.text().equals("true") || name.text().equals("false")) {
      return literal(name.text().equals("true") ? 1.0 : 0.0);
    }
    Object constant = constants.get(name.text());
    if (constant != null) {
      return literal(constant);
    }
    if (token.is("(") && token.offset() == name.offset() + name.text().length()) {
      throw new InputException(
          "scripts have no functions, so '" + name.text() + "' cannot be called");
    }
    return new Load(name.text(), slot(name, Access.READ));
  }

  private static Number number(Token token) {
    String text = token.text();
    if (text.matches("0[xX]\\p{XDigit}{1,16}")) {
      return new BigInteger(text.substring(2), 16).longValue();
    }
    Number number = Values.number(text);
    if (number == null) {
      throw token.refuse("a number");
    }
    return number;
  }

  private static Expression literal(Object value) {
    var constant = new Variable("");
    constant.set(value);
    return constant::load;
  }

  private int slot(Token name, Access access) {
    if (name.text().equals("@")) {
      throw name.refuse("the name of an entry");
    }
    mentions.add(new Mention(name.text(), name.offset(), access));
    return slots.computeIfAbsent(name.text(), unused -> slots.size());
  }

  /** Returns how tightly the current token binds, or -1 if it is no infix operator. */
  private int level() {
    for (int level = 0; token.sort() == Sort.SYMBOL && level < LEVELS.size(); level++) {
      if (LEVELS.get(level).contains(token.text())) {
        return level;
      }
    }
    return -1;
  }

  private int descend() {
    if (depth == DEEPEST) {
      throw new InputException("the expression is nested deeper than the limit of " + DEEPEST);
    }
    return depth++;
  }

  private void expect(String symbol) {
    if (!token.is(symbol)) {
      throw token.refuse("'" + symbol + "'");
    }
    take();
  }

  private Token take() {
    Token taken = token;
    token = following;
    following = lexer.next();
    return taken;
  }
}
