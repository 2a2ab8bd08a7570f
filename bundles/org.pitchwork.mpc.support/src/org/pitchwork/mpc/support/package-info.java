/**
 * Solves the predictive-control problem of an omnidirectional robot. All of it works in flat arrays
 * that are made once, so that a solve allocates nothing.
 */
@NullMarked
package org.pitchwork.mpc.support;

import org.jspecify.annotations.NullMarked;
