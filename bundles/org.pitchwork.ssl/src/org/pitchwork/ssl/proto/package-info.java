/** The one way in which protobuf is asked to read what comes from outside. */
@NullMarked
package org.pitchwork.ssl.proto;

import org.jspecify.annotations.NullMarked;
