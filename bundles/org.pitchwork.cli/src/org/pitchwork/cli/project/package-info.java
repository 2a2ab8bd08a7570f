/** The {@code new} command. */
@NullMarked
package org.pitchwork.cli.project;

import org.jspecify.annotations.NullMarked;
