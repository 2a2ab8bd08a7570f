/**
 * What a user can do to trees. Each edit is one step of the workspace's history; one that cannot be
 * made throws an {@code InputException} that says why, and changes nothing.
 */
@NullMarked
package org.pitchwork.ui.tree.model.edit;

import org.jspecify.annotations.NullMarked;
