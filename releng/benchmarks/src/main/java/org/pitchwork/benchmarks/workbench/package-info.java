/** How fast the workbench paints, and whether it leaks. Both need Xvfb and xdotool. */
@NullMarked
package org.pitchwork.benchmarks.workbench;

import org.jspecify.annotations.NullMarked;
