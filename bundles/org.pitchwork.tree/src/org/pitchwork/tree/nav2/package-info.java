/** The controls and decorators of ROS 2's Nav2 that need nothing of ROS. */
@NullMarked
package org.pitchwork.tree.nav2;

import org.jspecify.annotations.NullMarked;
