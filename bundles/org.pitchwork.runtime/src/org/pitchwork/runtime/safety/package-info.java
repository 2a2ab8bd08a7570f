/** Decides when robots must stop, whatever the tree and the plugins say. */
@NullMarked
package org.pitchwork.runtime.safety;

import org.jspecify.annotations.NullMarked;
