/** The NMPC solver beside IPOPT. */
@NullMarked
package org.pitchwork.benchmarks.nmpc;

import org.jspecify.annotations.NullMarked;
