/** One mecanum base in a simulated room, driven by the ordinary control cycle. */
@NullMarked
package org.pitchwork.lab;

import org.jspecify.annotations.NullMarked;
