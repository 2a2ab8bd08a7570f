/** An example planner, which is installed from the update site. */
@NullMarked
package org.pitchwork.example.roomy;

import org.jspecify.annotations.NullMarked;
