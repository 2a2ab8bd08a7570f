/** Finding a way round obstacles. */
@NullMarked
package org.pitchwork.api.planning;

import org.jspecify.annotations.NullMarked;
