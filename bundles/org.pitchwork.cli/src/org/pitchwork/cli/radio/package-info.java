/** The {@code radio} commands, for bringing up a link and a robot without vision or a tree. */
@NullMarked
package org.pitchwork.cli.radio;

import org.jspecify.annotations.NullMarked;
