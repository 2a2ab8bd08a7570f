/** The dialog that installs, updates and removes plugins. */
@NullMarked
package org.pitchwork.ui.workbench.plugins;

import org.jspecify.annotations.NullMarked;
