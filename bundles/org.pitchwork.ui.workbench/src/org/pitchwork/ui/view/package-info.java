/** How a plugin adds a view to the workbench. */
@NullMarked
package org.pitchwork.ui.view;

import org.jspecify.annotations.NullMarked;
