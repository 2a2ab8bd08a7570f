/** The tree on the screen: painting, the minimap, the mouse, and pictures. */
@NullMarked
package org.pitchwork.ui.tree.canvas;

import org.jspecify.annotations.NullMarked;
