/** The commands that use the built-in simulator. */
@NullMarked
package org.pitchwork.cli.match;

import org.jspecify.annotations.NullMarked;
