/** What is on the field. In the team's axes our goal is at -x, whichever side we play on. */
@NullMarked
package org.pitchwork.api.world;

import org.jspecify.annotations.NullMarked;
