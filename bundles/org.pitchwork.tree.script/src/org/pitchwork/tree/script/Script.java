package org.pitchwork.tree.script;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.pitchwork.core.input.InputException;

/** A parsed script. Immutable; {@link #bind} ties it to the variables of one node. */
public final class Script {
  /** What a script does with a variable. UPDATE assigns to one that must exist already. */
  public enum Access {
    READ,
    UPDATE,
    CREATE
  }

  /** One place where a script names a variable, at an offset into its code. */
  public record Mention(String name, int offset, Access access) {}

  /** Two variables that a comparison or a plus joins, which it would do to two texts as well. */
  public record Pair(String left, String operator, String right) {}

  private final String code;
  private final Expression[] statements;
  private final List<String> names;
  private final List<Mention> mentions;
  private final List<Pair> pairs;

  Script(
      String code,
      List<Expression> statements,
      List<String> names,
      List<Mention> mentions,
      List<Pair> pairs) {
    this.pairs = List.copyOf(pairs);
    this.code = code;
    this.statements = statements.toArray(Expression[]::new);
    this.names = names;
    this.mentions = List.copyOf(mentions);
  }

  /**
   * Parses code in which the given names stand for numbers or enum constants.
   *
   * @throws InputException at the first syntax error
   */
  public static Script parse(String code, Map<String, Object> constants) {
    return new Parser(code, constants).parse();
  }

  public String code() {
    return code;
  }

  /** Returns every use of a variable, in the order written. */
  public List<Mention> mentions() {
    return mentions;
  }

  public List<Pair> pairs() {
    return pairs;
  }

  /** Tells whether running this can change a variable. */
  public boolean assigns() {
    return mentions.stream().anyMatch(mention -> mention.access() != Access.READ);
  }

  /** Looks up each name once, so that running needs no look-up. */
  public BoundScript bind(Function<String, ? extends Variable> variables) {
    return new BoundScript(
        this, statements, new Frame(names.stream().map(variables).toArray(Variable[]::new)));
  }
}
