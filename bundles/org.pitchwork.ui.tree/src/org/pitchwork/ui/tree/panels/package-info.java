/** The views around the editor. */
@NullMarked
package org.pitchwork.ui.tree.panels;

import org.jspecify.annotations.NullMarked;
