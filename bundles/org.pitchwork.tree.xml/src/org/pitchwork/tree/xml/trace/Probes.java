package org.pitchwork.tree.xml.trace;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pitchwork.core.input.InputException;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.Status;

/** Offers Probe, a leaf that gives planned results and tells of each tick and halt. */
public final class Probes implements NodeLibrary {
  private static final Port<String> PLAN =
      Port.input("plan", PortType.STRING, "A letter for each tick: R, S or F. The last repeats.");

  /** The service through which probes tell what happens to them. */
  @FunctionalInterface
  public interface Log {
    /** The event is R, S, F or halt. */
    void add(String name, String event);
  }

  static final class Probe implements Node {
    private final Supplier<String> plan;
    private final Consumer<String> log;
    private int ticks;

    Probe(String name, Supplier<String> plan, Log log) {
      this.plan = plan;
      this.log = event -> log.add(name, event);
    }

    @Override
    public Status tick() {
      String letters = checked(plan.get());
      char letter = letters.charAt(Math.min(ticks++, letters.length() - 1));
      log.accept(String.valueOf(letter));
      return switch (letter) {
        case 'R' -> Status.RUNNING;
        case 'S' -> Status.SUCCESS;
        default -> Status.FAILURE;
      };
    }

    @Override
    public void halt() {
      log.accept("halt");
    }
  }

  private static final NodeType PROBE =
      NodeType.action(
          "Probe",
          "Gives planned results, for trying a tree out.",
          context ->
              new Probe(context.name(), context.input(PLAN)::get, context.service(Log.class)),
          PLAN);

  static String checked(String plan) {
    if (!plan.matches("[RSF]+")) {
      throw new InputException("a plan is made of the letters R, S and F, unlike '" + plan + "'");
    }
    return plan;
  }

  @Override
  public String id() {
    return "probe";
  }

  @Override
  public String description() {
    return "A stand-in for real leaves, in traces only.";
  }

  @Override
  public List<NodeType> nodeTypes() {
    return List.of(PROBE);
  }
}
