/** The plugins that bring vision and referee packets in, from the network or from a log. */
@NullMarked
package org.pitchwork.ssl.source;

import org.jspecify.annotations.NullMarked;
