package org.pitchwork.fuzzy;

import java.util.List;

/** One rule. Immutable. */
public final class Rule {
  /** An output IS a term. The activation shapes the term by the rule's degree. */
  record Conclusion(int output, int term, double weight, Norm activation) {}

  private final String label;
  private final String text;

  private final int offset;
  private final Condition condition;
  private final int[] needs;
  private final List<Conclusion> conclusions;

  Rule(String label, String text, int offset, Condition condition, List<Conclusion> conclusions) {
    this.label = label;
    this.text = text;

    this.offset = offset;
    this.condition = condition;
    this.needs = condition.needs().toArray();
    this.conclusions = List.copyOf(conclusions);
  }

  /** Returns the number or name after RULE. */
  public String label() {
    return label;
  }

  /** Returns the rule as written, from IF up to but without its semicolon. */
  public String text() {
    return text;
  }

  /** Returns where {@link #text} starts in the file's text, so that an editor can replace it. */
  public int offset() {
    return offset;
  }

  Condition condition() {
    return condition;
  }

  /** Returns {@link Condition#needs} as an array that all inferences share, and none changes. */
  int[] needs() {
    return needs;
  }

  List<Conclusion> conclusions() {
    return conclusions;
  }

  @Override
  public String toString() {
    return "RULE " + label + " : " + text;
  }
}
