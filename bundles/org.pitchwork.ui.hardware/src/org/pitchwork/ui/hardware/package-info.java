/** The views for real robots: links, health, the robot's build, and driving by hand. */
@NullMarked
package org.pitchwork.ui.hardware;

import org.jspecify.annotations.NullMarked;
