/** The editor in the middle of the Trees page: its tabs, tools, commands, keys and text. */
@NullMarked
package org.pitchwork.ui.tree.editor;

import org.jspecify.annotations.NullMarked;
