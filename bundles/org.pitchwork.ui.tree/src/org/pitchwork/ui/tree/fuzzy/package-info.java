/** Shows and edits a fuzzy rule base. */
@NullMarked
package org.pitchwork.ui.tree.fuzzy;

import org.jspecify.annotations.NullMarked;
