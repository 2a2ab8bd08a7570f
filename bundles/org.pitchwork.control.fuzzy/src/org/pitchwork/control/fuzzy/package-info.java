/** Path following by fuzzy rules. */
@NullMarked
package org.pitchwork.control.fuzzy;

import org.jspecify.annotations.NullMarked;
