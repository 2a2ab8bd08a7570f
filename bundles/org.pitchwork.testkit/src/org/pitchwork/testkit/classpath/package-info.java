/** Stands in for OSGi where the whole stack runs on a flat class path. */
@NullMarked
package org.pitchwork.testkit.classpath;

import org.jspecify.annotations.NullMarked;
