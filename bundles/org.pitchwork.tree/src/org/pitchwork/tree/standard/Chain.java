package org.pitchwork.tree.standard;

import static org.pitchwork.tree.Status.FAILURE;
import static org.pitchwork.tree.Status.RUNNING;
import static org.pitchwork.tree.Status.SKIPPED;
import static org.pitchwork.tree.Status.SUCCESS;

import java.util.List;
import java.util.random.RandomGenerator;
import org.pitchwork.tree.Child;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeType;
import org.pitchwork.tree.Status;

/** Sequences and fallbacks: children in turn, resuming at the one that runs. */
public final class Chain implements Node {
  private enum Style {
    PLAIN,
    YIELDING,
    REMEMBERING
  }

  static final List<NodeType> TYPES =
      List.of(
          type("Sequence", SUCCESS, Style.PLAIN, "Runs its children in turn until one fails."),
          type("Fallback", FAILURE, Style.PLAIN, "Tries its children in turn until one succeeds."),
          type(
              "AsyncSequence",
              SUCCESS,
              Style.YIELDING,
              "A Sequence that waits a tick after a child that succeeded at once."),
          type(
              "AsyncFallback",
              FAILURE,
              Style.YIELDING,
              "A Fallback that waits a tick after a child that failed at once."),
          type(
              "SequenceWithMemory",
              SUCCESS,
              Style.REMEMBERING,
              "An AsyncSequence that keeps its place after a failure or a halt."));

  private final Child[] children;
  private final Status carryOn;
  private final boolean yields;
  private final boolean remembers;
  private int position;
  private int skipped;

  /** A plain chain that goes on to the next child after the given result. */
  public Chain(List<Child> children, Status carryOn) {
    this(children, carryOn, Style.PLAIN);
  }

  private Chain(List<Child> children, Status carryOn, Style style) {
    this.children = children.toArray(Child[]::new);
    this.carryOn = carryOn;
    this.yields = style != Style.PLAIN;
    this.remembers = style == Style.REMEMBERING;
  }

  private static NodeType type(String id, Status carryOn, Style style, String description) {
    return NodeType.control(
        id, description, context -> new Chain(context.children(), carryOn, style));
  }

  /** Puts the children in a random order. Call it only before a start. */
  public void shuffle(RandomGenerator random) {
    for (int i = children.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      Child moved = children[other];
      children[other] = children[i];
      children[i] = moved;
    }
  }

  @Override
  public void start() {
    skipped = 0;
    if (!remembers) {
      position = 0;
    }
  }

  @Override
  public Status tick() {
    while (position < children.length) {
      Child child = children[position];
      boolean mayYield = yields && child.status() != RUNNING;
      Status result = child.tick();
      if (result == SKIPPED) {
        skipped++;
      } else if (result != carryOn) {
        return result;
      }
      position++;
      if (mayYield && result == carryOn && position < children.length) {
        return RUNNING;
      }
    }
    position = 0;
    return skipped == children.length ? SKIPPED : carryOn;
  }
}
