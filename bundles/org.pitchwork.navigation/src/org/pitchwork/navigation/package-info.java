/** Tree nodes that take one robot to an operator's goals, and recover when it cannot get there. */
@NullMarked
package org.pitchwork.navigation;

import org.jspecify.annotations.NullMarked;
