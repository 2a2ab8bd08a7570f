/** Real teams in the simulator, on simulated time. */
@NullMarked
package org.pitchwork.match;

import org.jspecify.annotations.NullMarked;
