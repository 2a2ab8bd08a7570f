/** The {@code plugins} commands. */
@NullMarked
package org.pitchwork.cli.plugins;

import org.jspecify.annotations.NullMarked;
