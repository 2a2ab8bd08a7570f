/** A link to robots on Wi-Fi: one message in each datagram. */
@NullMarked
package org.pitchwork.radio.udp;

import org.jspecify.annotations.NullMarked;
