/** Starts the product and checks it. This needs nothing but the framework, so it always runs. */
@NullMarked
package org.pitchwork.start;

import org.jspecify.annotations.NullMarked;
