/** Runs the team's behaviour tree: a world in, an intent for each robot out. */
@NullMarked
package org.pitchwork.runtime.behaviour;

import org.jspecify.annotations.NullMarked;
