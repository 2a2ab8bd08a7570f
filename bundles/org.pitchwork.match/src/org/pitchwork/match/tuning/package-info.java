/** The search for the settings and tree ports with which a team plays best. */
@NullMarked
package org.pitchwork.match.tuning;

import org.jspecify.annotations.NullMarked;
