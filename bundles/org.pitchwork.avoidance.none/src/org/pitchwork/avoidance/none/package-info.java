/** Avoidance switched off. */
@NullMarked
package org.pitchwork.avoidance.none;

import org.jspecify.annotations.NullMarked;
