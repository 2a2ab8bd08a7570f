/** A match's sockets, and the game controller's side of the team connection. */
@NullMarked
package org.pitchwork.match.net;

import org.jspecify.annotations.NullMarked;
