/** What the built-in controllers and avoiders share: speeds along a path, and steering to them. */
@NullMarked
package org.pitchwork.motion.support.follow;

import org.jspecify.annotations.NullMarked;
