/** Ties the editor to the session: statuses, breakpoints, the blackboard, and applying a save. */
@NullMarked
package org.pitchwork.ui.tree.model.debug;

import org.jspecify.annotations.NullMarked;
