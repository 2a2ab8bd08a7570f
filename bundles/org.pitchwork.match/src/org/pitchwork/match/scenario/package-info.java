/** Situations: a placement, the referee's commands, and what must always and eventually hold. */
@NullMarked
package org.pitchwork.match.scenario;

import org.jspecify.annotations.NullMarked;
