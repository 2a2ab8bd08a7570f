package org.pitchwork.tree.thesis;

import static org.pitchwork.tree.Status.FAILURE;
import static org.pitchwork.tree.Status.RUNNING;
import static org.pitchwork.tree.Status.SKIPPED;
import static org.pitchwork.tree.Status.SUCCESS;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.pitchwork.tree.NodeLibrary;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Port;
import org.pitchwork.tree.PortType;
import org.pitchwork.tree.standard.Chain;
import org.pitchwork.tree.standard.Parallel;
import org.pitchwork.tree.standard.Relabel;
import org.pitchwork.tree.standard.Repeat;

/** Offers the thesis' nodes under the thesis' names. */
@Component(service = NodeLibrary.class)
public final class ThesisNodes implements NodeLibrary {
  private static final List<NodeType> TYPES =
      List.of(
          NodeType.control(
              "Selector",
              "Tries its children in turn until one succeeds; the same as Fallback.",
              context -> new Chain(context.children(), FAILURE)),
          NodeType.control(
              "ParallelSequence",
              "Ticks all its children; succeeds when all have, and fails as soon as one fails.",
              context -> new Parallel(context.children(), () -> -1, () -> 1)),
          NodeType.control(
              "ParallelSelector",
              "Ticks all its children; succeeds as soon as one does, and fails when all have.",
              context -> new Parallel(context.children(), () -> 1, () -> -1)),
          NodeType.control(
              "RandomSequence",
              "The non-deterministic sequence: its order is shuffled, from the run's seed, at each"
                  + " start.",
              context -> new RandomChain(context, SUCCESS)),
          NodeType.control(
              "RandomSelector",
              "The non-deterministic selector: its order is shuffled, from the run's seed, at each"
                  + " start.",
              context -> new RandomChain(context, FAILURE)),
          Interrupter.TYPE,
          Relabel.type(
              "Forever",
              RUNNING,
              RUNNING,
              RUNNING,
              "Runs its child again and again, whatever the result."),
          Relabel.type(
              "UntilSuccess",
              SUCCESS,
              RUNNING,
              SKIPPED,
              "Runs its child again and again; succeeds when it succeeds."),
          Relabel.type(
              "UntilFail",
              RUNNING,
              SUCCESS,
              SKIPPED,
              "Runs its child again and again; succeeds when it fails."),
          Repeat.type(
              "Limit",
              FAILURE,
              Port.input("tries", PortType.INT, "How many tries in all."),
              "Runs its child until it succeeds; fails when the tries are used up."));

  @Override
  public String id() {
    return "thesis";
  }

  @Override
  public String description() {
    return "The controls and decorators of Akkaya's thesis; its sequence and inverter are the"
        + " standard ones.";
  }

  @Override
  public List<NodeType> nodeTypes() {
    return TYPES;
  }
}
