/** The league's log files, read and written as streams. */
@NullMarked
package org.pitchwork.ssl.log;

import org.jspecify.annotations.NullMarked;
