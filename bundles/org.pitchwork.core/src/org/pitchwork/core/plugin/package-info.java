/** What every plugin has, whatever its kind: an id, a description and typed settings. */
@NullMarked
package org.pitchwork.core.plugin;

import org.jspecify.annotations.NullMarked;
