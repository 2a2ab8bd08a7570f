/** The {@code plan} command: planners on scenes from a file. */
@NullMarked
package org.pitchwork.cli.plan;

import org.jspecify.annotations.NullMarked;
