/**
 * What all radios to real robots share: choosing a codec, fitting commands into messages, and a
 * thread that sends only the newest of them and reconnects. A radio supplies a {@link
 * org.pitchwork.radio.support.Medium}.
 */
@NullMarked
package org.pitchwork.radio.support;

import org.jspecify.annotations.NullMarked;
