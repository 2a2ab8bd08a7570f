/** What the workbench's own views are built from. All of it is for the UI thread. */
@NullMarked
package org.pitchwork.ui.kit;

import org.jspecify.annotations.NullMarked;
