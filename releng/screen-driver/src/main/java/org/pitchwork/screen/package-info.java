/**
 * Drives the built workbench on an X server of its own. Input is real X events from xdotool. What
 * is on the screen is read by a Java agent, so the product holds nothing for tests.
 */
@NullMarked
package org.pitchwork.screen;

import org.jspecify.annotations.NullMarked;
