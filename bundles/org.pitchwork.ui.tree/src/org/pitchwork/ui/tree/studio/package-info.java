/** What the views of the tree editor share: one editor and debugger, and a few widgets. */
@NullMarked
package org.pitchwork.ui.tree.studio;

import org.jspecify.annotations.NullMarked;
