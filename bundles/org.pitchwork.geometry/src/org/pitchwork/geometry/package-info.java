/** Immutable plane geometry in metres, seconds and radians. Angles go counter-clockwise from +x. */
@NullMarked
package org.pitchwork.geometry;

import org.jspecify.annotations.NullMarked;
