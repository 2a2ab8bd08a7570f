/** A serial link to a team's own base station. */
@NullMarked
package org.pitchwork.radio.serial;

import org.jspecify.annotations.NullMarked;
