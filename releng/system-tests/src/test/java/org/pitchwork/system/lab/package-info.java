/** One mobile base: its controller, its tree and its link. */
@NullMarked
package org.pitchwork.system.lab;

import org.jspecify.annotations.NullMarked;
