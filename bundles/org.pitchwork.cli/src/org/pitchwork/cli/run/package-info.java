/** The {@code run} command. */
@NullMarked
package org.pitchwork.cli.run;

import org.jspecify.annotations.NullMarked;
