package org.pitchwork.radio.xbee;

import java.util.Locale;
import org.pitchwork.core.input.InputException;

/**
 * Where a frame goes or comes from.
 *
 * @param wide true for a module's 64-bit serial number, false for its 16-bit MY address
 */
record XbeeAddress(long value, boolean wide) {
  static final long BROADCAST = 0xFFFF;

  /** Reads 4 or 16 hex digits, as a module's label or XCTU shows them. */
  static XbeeAddress parse(String text) {
    String digits = text.toLowerCase(Locale.ROOT).replaceFirst("^0x", "").replaceAll("[ :]", "");
    if (!digits.matches("[0-9a-f]{4}|[0-9a-f]{16}")) {
      throw new InputException(
          "'" + text + "' is not an XBee address; write 4 hex digits (MY) or 16 (SH and SL)");
    }
    return new XbeeAddress(Long.parseUnsignedLong(digits, 16), digits.length() == 16);
  }
}
