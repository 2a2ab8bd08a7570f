package org.pitchwork.ui.tree.model.files;

import java.util.List;

/**
 * A node as one use of its tree has it.
 *
 * @param calls the SubTree nodes that lead to its tree, outermost first, as far as they are known
 */
public record Spot(List<NodeRef> calls, NodeRef node) {}
