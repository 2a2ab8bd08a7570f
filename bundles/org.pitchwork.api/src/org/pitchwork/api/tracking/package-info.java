/** From noisy detections to one steady picture, in vision's own axes. */
@NullMarked
package org.pitchwork.api.tracking;

import org.jspecify.annotations.NullMarked;
