/** The commands for one mobile base. */
@NullMarked
package org.pitchwork.cli.navigate;

import org.jspecify.annotations.NullMarked;
