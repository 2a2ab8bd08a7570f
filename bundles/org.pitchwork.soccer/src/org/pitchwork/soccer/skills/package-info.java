/** Nodes that steer one robot. Each states an intent in every tick, also in its last. */
@NullMarked
package org.pitchwork.soccer.skills;

import org.jspecify.annotations.NullMarked;
