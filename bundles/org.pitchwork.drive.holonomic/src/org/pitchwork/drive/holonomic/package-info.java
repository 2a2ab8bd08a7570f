/** Drives that move in any direction while they turn: omni wheels and mecanum wheels. */
@NullMarked
package org.pitchwork.drive.holonomic;

import org.jspecify.annotations.NullMarked;
