/** The links to simulated robots: the league's simulation protocol and grSim's own packet. */
@NullMarked
package org.pitchwork.ssl.radio;

import org.jspecify.annotations.NullMarked;
