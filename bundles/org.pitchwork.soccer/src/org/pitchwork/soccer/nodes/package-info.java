/** What the nodes of this library have in common. */
@NullMarked
package org.pitchwork.soccer.nodes;

import org.jspecify.annotations.NullMarked;
