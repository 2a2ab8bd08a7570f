/** Pitchwork's own robot protocol, which docs/robot-protocol.md gives to the byte. */
@NullMarked
package org.pitchwork.radio.support.compact;

import org.jspecify.annotations.NullMarked;
