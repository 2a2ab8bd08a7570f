package org.pitchwork.tree.standard;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Input;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.engine.Scope;
import org.pitchwork.tree.script.Values;

/** Runs the child whose case equals a variable, or else the last. */
final class Switch implements Node {
  static final List<NodeType> TYPES = IntStream.rangeClosed(2, 6).mapToObj(Switch::type).toList();

  /** A port's value as text and as a number, converted only when it changes. */
  private static final class Operand {
    private final Input<Object> input;
    private final Map<String, Object> constants;
    private @Nullable Object raw;
    private String text = "";
    private double number;

    Operand(NodeContext context, Port<Object> port) {
      input = context.input(port);
      constants = context.service(Scope.class).constants();
    }

    /** Tells whether there is a value. */
    @SuppressWarnings("ReferenceEquality")
    boolean read() {
      Object now = input.find().orElse(null);
      if (now != null && now != raw) {
        text = now instanceof Number ? now.toString() : Values.text(now);
        Number parsed =
            constants.get(text) instanceof Number named ? named : Values.numberOrTruth(text);
        number = parsed == null ? Double.NaN : parsed.doubleValue();
      }
      raw = now;
      return now != null;
    }

    boolean matches(Operand other) {
      return text.equals(other.text) || Values.same(number, other.number);
    }
  }

  private final Child[] children;
  private final Operand[] operands;
  private int chosen;

  private Switch(NodeContext context, List<Port<Object>> ports) {
    children = context.children().toArray(Child[]::new);
    operands = ports.stream().map(port -> new Operand(context, port)).toArray(Operand[]::new);
  }

  private static NodeType type(int cases) {
    List<Port<Object>> ports =
        IntStream.rangeClosed(0, cases)
            .mapToObj(
                i ->
                    i == 0
                        ? Port.input(
                            "variable", PortType.ANY, "What to compare, as text or as a number.")
                        : Port.input(
                            "case_" + i, PortType.ANY, "The value that chooses child " + i + "."))
            .toList();
    return NodeType.control(
            "Switch" + cases,
            "On every tick runs the child of the first case that equals the variable, or else the"
                + " last child.",
            context -> new Switch(context, ports),
            ports.toArray(Port<?>[]::new))
        .withChildren(cases + 1, cases + 1);
  }

  @Override
  public Status tick() {
    int match = match();
    if (match != chosen) {
      children[chosen].reset();
      chosen = match;
    }
    return children[match].tick();
  }

  private int match() {
    if (operands[0].read()) {
      for (int i = 1; i < operands.length; i++) {
        if (operands[i].read() && operands[i].matches(operands[0])) {
          return i - 1;
        }
      }
    }
    return children.length - 1;
  }
}
