/** A tree as a picture: its layout, and its painting on a screen or as SVG. Units are points. */
@NullMarked
package org.pitchwork.ui.tree.model.diagram;

import org.jspecify.annotations.NullMarked;
