/** The plugins called {@code base}: the link to one mobile base, and its tracker. */
@NullMarked
package org.pitchwork.base;

import org.jspecify.annotations.NullMarked;
