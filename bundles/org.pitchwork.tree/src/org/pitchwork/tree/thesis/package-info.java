/** The nodes of Akkaya's thesis, as nodes that are ticked rather than threads that block. */
@NullMarked
package org.pitchwork.tree.thesis;

import org.jspecify.annotations.NullMarked;
