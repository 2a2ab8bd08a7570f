/** The provisioning component. */
@NullMarked
package org.pitchwork.provisioning.service;

import org.jspecify.annotations.NullMarked;
