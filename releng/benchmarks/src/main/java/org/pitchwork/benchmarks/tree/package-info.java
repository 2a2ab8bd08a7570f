/** The speed of the behaviour-tree engine, beside gdx-ai, and of fuzzy inference. */
@NullMarked
package org.pitchwork.benchmarks.tree;

import org.jspecify.annotations.NullMarked;
