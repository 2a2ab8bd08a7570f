/** The interval type-2 fuzzy collision avoidance of Akkaya's thesis. */
@NullMarked
package org.pitchwork.avoidance.fuzzy;

import org.jspecify.annotations.NullMarked;
