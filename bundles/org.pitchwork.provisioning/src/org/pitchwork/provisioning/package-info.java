/** Installs plugins from update sites into the running product. */
@NullMarked
package org.pitchwork.provisioning;

import org.jspecify.annotations.NullMarked;
