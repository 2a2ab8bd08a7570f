/** Which of our robots can play: by what they are seen to do, where they wait, and the operator. */
@NullMarked
package org.pitchwork.runtime.roster;

import org.jspecify.annotations.NullMarked;
