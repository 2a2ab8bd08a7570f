/** Serial ports for the radios that use one. The only package that sees jSerialComm. */
@NullMarked
package org.pitchwork.serial.support;

import org.jspecify.annotations.NullMarked;
