/** Between a robot's velocity and its wheels. */
@NullMarked
package org.pitchwork.api.drive;

import org.jspecify.annotations.NullMarked;
