/** Puts installed plugins into the running framework, and takes them out. */
@NullMarked
package org.pitchwork.provisioning.live;

import org.jspecify.annotations.NullMarked;
