/** A link to robots through a Digi XBee module in API mode. */
@NullMarked
package org.pitchwork.radio.xbee;

import org.jspecify.annotations.NullMarked;
