/** Helps to test plugins with plain JUnit, without starting OSGi. */
@NullMarked
package org.pitchwork.testkit;

import org.jspecify.annotations.NullMarked;
