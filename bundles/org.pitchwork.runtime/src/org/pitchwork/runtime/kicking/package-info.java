/** Makes the ball leave as the tree asks, and learns from each kick how the kickers behave. */
@NullMarked
package org.pitchwork.runtime.kicking;

import org.jspecify.annotations.NullMarked;
