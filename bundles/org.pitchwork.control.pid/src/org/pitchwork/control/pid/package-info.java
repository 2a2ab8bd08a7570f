/** Path following by PID feedback. */
@NullMarked
package org.pitchwork.control.pid;

import org.jspecify.annotations.NullMarked;
