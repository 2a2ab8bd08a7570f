/** The link to the robots, real or simulated. */
@NullMarked
package org.pitchwork.api.radio;

import org.jspecify.annotations.NullMarked;
