/** Reads p2 update sites. Nothing here is loaded until a site is opened. */
@NullMarked
package org.pitchwork.provisioning.p2;

import org.jspecify.annotations.NullMarked;
