/** The text that passes between Pitchwork and a mobile base; docs/base-protocol.md defines it. */
@NullMarked
package org.pitchwork.base.protocol;

import org.jspecify.annotations.NullMarked;
