/** The team's own connection to the game controller, over which it registers and asks. */
@NullMarked
package org.pitchwork.ssl.team;

import org.jspecify.annotations.NullMarked;
