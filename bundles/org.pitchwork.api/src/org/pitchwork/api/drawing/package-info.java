/** How stages show their reasoning. Views and recorders display it without knowing the stage. */
@NullMarked
package org.pitchwork.api.drawing;

import org.jspecify.annotations.NullMarked;
