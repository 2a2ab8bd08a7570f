/** From a path to a velocity that is safe to drive. Everything is in the team's axes. */
@NullMarked
package org.pitchwork.api.control;

import org.jspecify.annotations.NullMarked;
