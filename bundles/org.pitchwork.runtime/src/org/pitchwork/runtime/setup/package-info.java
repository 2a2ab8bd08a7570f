/** The TOML file that says what a team runs. */
@NullMarked
package org.pitchwork.runtime.setup;

import org.jspecify.annotations.NullMarked;
