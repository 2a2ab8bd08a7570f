/** Tournaments on a cluster that Slurm manages. */
@NullMarked
package org.pitchwork.match.slurm;

import org.jspecify.annotations.NullMarked;
