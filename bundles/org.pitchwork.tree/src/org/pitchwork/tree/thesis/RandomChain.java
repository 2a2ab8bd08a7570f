package org.pitchwork.tree.thesis;

import java.util.random.RandomGenerator;
import org.pitchwork.tree.Node;
import org.pitchwork.tree.NodeContext;
import org.pitchwork.tree.Status;
import org.pitchwork.tree.standard.Chain;

/** A sequence or selector whose children take a new order at each start. */
final class RandomChain implements Node {
  private final Chain chain;
  private final RandomGenerator random;

  RandomChain(NodeContext context, Status carryOn) {
    chain = new Chain(context.children(), carryOn);
    random = context.random();
  }

  @Override
  public void start() {
    chain.shuffle(random);
    chain.start();
  }

  @Override
  public Status tick() {
    return chain.tick();
  }
}
