/** The exact shortest path, along tangents and arcs. */
@NullMarked
package org.pitchwork.planner.tangent;

import org.jspecify.annotations.NullMarked;
