/** Who does what: the nodes that ask for robots, and the service that hands them out. */
@NullMarked
package org.pitchwork.soccer.roles;

import org.jspecify.annotations.NullMarked;
