/** The user's plugins on disk. They lie outside the product, so that they outlive it. */
@NullMarked
package org.pitchwork.provisioning.store;

import org.jspecify.annotations.NullMarked;
