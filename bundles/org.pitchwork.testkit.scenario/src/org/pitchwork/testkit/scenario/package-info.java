/** Tries a plugin in the simulator, with the product's other stages round it. */
@NullMarked
package org.pitchwork.testkit.scenario;

import org.jspecify.annotations.NullMarked;
