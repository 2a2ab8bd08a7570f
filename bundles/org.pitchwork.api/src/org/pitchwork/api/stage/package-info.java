/**
 * What all stages of the control cycle share. A plugin offers a {@link
 * org.pitchwork.api.stage.StageFactory} as an OSGi service; the runtime makes stages from it and
 * calls them on one control thread.
 */
@NullMarked
package org.pitchwork.api.stage;

import org.jspecify.annotations.NullMarked;
