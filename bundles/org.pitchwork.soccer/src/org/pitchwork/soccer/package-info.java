/** The node library of the soccer team. Its behaviour is in the tree files of the folder trees. */
@NullMarked
package org.pitchwork.soccer;

import org.jspecify.annotations.NullMarked;
