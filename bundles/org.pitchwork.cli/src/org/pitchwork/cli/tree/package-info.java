/** The commands for tree files and fuzzy rule bases. */
@NullMarked
package org.pitchwork.cli.tree;

import org.jspecify.annotations.NullMarked;
