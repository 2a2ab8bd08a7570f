/** The simulator's end of the league's simulation protocol. */
@NullMarked
package org.pitchwork.ssl.server;

import org.jspecify.annotations.NullMarked;
