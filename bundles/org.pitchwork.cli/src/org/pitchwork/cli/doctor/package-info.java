/** The {@code doctor} command. */
@NullMarked
package org.pitchwork.cli.doctor;

import org.jspecify.annotations.NullMarked;
