/** The {@code nmpc} motion controller. */
@NullMarked
package org.pitchwork.control.nmpc;

import org.jspecify.annotations.NullMarked;
