/** The command line. Results go to stdout and everything else to stderr. */
@NullMarked
package org.pitchwork.cli;

import org.jspecify.annotations.NullMarked;
