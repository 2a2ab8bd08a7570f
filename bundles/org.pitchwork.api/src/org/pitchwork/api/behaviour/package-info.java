/** What tree nodes see of the team, and how they say what its robots should do. */
@NullMarked
package org.pitchwork.api.behaviour;

import org.jspecify.annotations.NullMarked;
