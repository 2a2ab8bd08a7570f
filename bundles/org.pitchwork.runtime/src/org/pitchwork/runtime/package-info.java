/** The control cycle of one team: camera frames in, wheel speeds out. */
@NullMarked
package org.pitchwork.runtime;

import org.jspecify.annotations.NullMarked;
