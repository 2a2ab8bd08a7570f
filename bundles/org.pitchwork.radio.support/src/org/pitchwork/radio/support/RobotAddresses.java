package org.pitchwork.radio.support;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.input.InputException;

/** Reads the setting that gives robots addresses of their own. */
public final class RobotAddresses {
  private static final Pattern ENTRY = Pattern.compile("(\\d{1,2})\\s*=\\s*(\\S.*)");

  private RobotAddresses() {}

  /**
   * Reads entries of the form {@code id=address}.
   *
   * @param example an entry to show when one is wrong
   */
  public static <A> Map<Integer, A> parse(
      List<String> entries, String example, Function<String, A> reader) {
    Map<Integer, A> addresses = new TreeMap<>();
    for (String entry : entries) {
      Matcher parts = ENTRY.matcher(entry.strip());
      if (!parts.matches() || Integer.parseInt(parts.group(1)) >= Robot.ID_COUNT) {
        throw new InputException(
            "'addresses' has \""
                + entry
                + "\"; write a robot's id from 0 to 15 and its address, as in \""
                + example
                + "\"");
      }
      int id = Integer.parseInt(parts.group(1));
      if (addresses.put(id, reader.apply(parts.group(2))) != null) {
        throw new InputException("'addresses' lists robot " + id + " twice");
      }
    }
    return addresses;
  }
}
