/** The thesis' fuzzy selector. */
@NullMarked
package org.pitchwork.tree.fuzzy;

import org.jspecify.annotations.NullMarked;
