/** From vision and referee messages to the world in the team's own axes. */
@NullMarked
package org.pitchwork.runtime.perception;

import org.jspecify.annotations.NullMarked;
