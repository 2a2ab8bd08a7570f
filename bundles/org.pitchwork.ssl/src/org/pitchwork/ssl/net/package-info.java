/** Addresses and sockets, as all the league's protocols use them. */
@NullMarked
package org.pitchwork.ssl.net;

import org.jspecify.annotations.NullMarked;
