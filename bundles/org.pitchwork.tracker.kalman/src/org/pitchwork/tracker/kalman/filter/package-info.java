/** Small estimators that know nothing of football. */
@NullMarked
package org.pitchwork.tracker.kalman.filter;

import org.jspecify.annotations.NullMarked;
