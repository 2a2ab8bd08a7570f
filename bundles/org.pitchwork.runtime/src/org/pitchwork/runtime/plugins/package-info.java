/** Which plugins are installed, and the slots that they fill. */
@NullMarked
package org.pitchwork.runtime.plugins;

import org.jspecify.annotations.NullMarked;
