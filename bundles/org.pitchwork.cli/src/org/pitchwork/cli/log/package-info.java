/** The {@code log} command. */
@NullMarked
package org.pitchwork.cli.log;

import org.jspecify.annotations.NullMarked;
