/** Path following at the limits of the robot. */
@NullMarked
package org.pitchwork.control.optimal;

import org.jspecify.annotations.NullMarked;
