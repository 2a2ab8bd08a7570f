/** The {@code track} command. */
@NullMarked
package org.pitchwork.cli.track;

import org.jspecify.annotations.NullMarked;
