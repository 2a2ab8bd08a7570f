/** Plots of named values over time. */
@NullMarked
package org.pitchwork.ui.field.plot;

import org.jspecify.annotations.NullMarked;
