/** Reading what users wrote, and telling them what is wrong with it. */
@NullMarked
package org.pitchwork.core.input;

import org.jspecify.annotations.NullMarked;
