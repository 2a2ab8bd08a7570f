/** The window: its start, perspectives, theme, header and footer. */
@NullMarked
package org.pitchwork.ui.workbench;

import org.jspecify.annotations.NullMarked;
