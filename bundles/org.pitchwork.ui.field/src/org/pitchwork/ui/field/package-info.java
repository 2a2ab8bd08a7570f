/** The field with its layers, and the referee's buttons. */
@NullMarked
package org.pitchwork.ui.field;

import org.jspecify.annotations.NullMarked;
