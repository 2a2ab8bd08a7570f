/** What the cameras report: metres and radians, in vision's own axes and on its own clock. */
@NullMarked
package org.pitchwork.api.vision;

import org.jspecify.annotations.NullMarked;
