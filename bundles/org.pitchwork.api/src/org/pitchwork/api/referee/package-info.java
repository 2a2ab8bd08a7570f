/** What the referee says, by team colour and in vision's axes. */
@NullMarked
package org.pitchwork.api.referee;

import org.jspecify.annotations.NullMarked;
