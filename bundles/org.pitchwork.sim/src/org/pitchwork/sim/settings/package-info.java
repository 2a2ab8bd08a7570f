/** What can be set about a simulation. */
@NullMarked
package org.pitchwork.sim.settings;

import org.jspecify.annotations.NullMarked;
