/** Many seeded matches between setups: playing them, keeping the results, and summing them up. */
@NullMarked
package org.pitchwork.match.tournament;

import org.jspecify.annotations.NullMarked;
