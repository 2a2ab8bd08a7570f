/** Network addresses, for every plugin that takes one. */
@NullMarked
package org.pitchwork.core.net;

import org.jspecify.annotations.NullMarked;
