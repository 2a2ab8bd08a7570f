/** Builds and ticks trees. For hosts, editors and debuggers; node authors need none of it. */
@NullMarked
package org.pitchwork.tree.engine;

import org.jspecify.annotations.NullMarked;
