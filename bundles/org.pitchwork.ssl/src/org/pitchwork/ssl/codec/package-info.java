/** Between the league's packets and the values of the service contracts. */
@NullMarked
package org.pitchwork.ssl.codec;

import org.jspecify.annotations.NullMarked;
