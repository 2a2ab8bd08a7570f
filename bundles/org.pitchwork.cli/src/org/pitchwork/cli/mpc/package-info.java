/** The {@code mpc} command. */
@NullMarked
package org.pitchwork.cli.mpc;

import org.jspecify.annotations.NullMarked;
