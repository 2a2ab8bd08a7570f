package org.pitchwork.serial.support;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;

/** Turns the system's error number for a port that did not open into a cause and a remedy. */
final class OpenFailure {
  private OpenFailure() {}

  static String explain(String port, int error) {
    String busy = port + " is in use; close the program or the other team that has it";
    String other = "cannot open " + port + " (system error " + error + "); ";
    if (File.separatorChar == '\\') {
      // Windows says "access denied" for a port that is taken.
      return error == 5 ? busy : other + "check that it is plugged in";
    }
    return switch (error) {
      case 1, 13 -> "no permission to use " + port + "; " + permissionRemedy(port);
      // jSerialComm says 2 for a port that this process has open; a failed lock is 11 or 35.
      case 2, 11, 16, 35 -> busy;
      default -> other + "check that it is a serial port and supports the baud rate";
    };
  }

  private static String permissionRemedy(String port) {
    String group = groupOf(port);
    return group.equals("root")
        ? "give the device a group such as dialout with a udev rule, and join that group"
        : "run 'sudo usermod -aG " + group + " $USER' and log in again";
  }

  private static String groupOf(String port) {
    try {
      return Files.readAttributes(Path.of(port), PosixFileAttributes.class).group().getName();
    } catch (IOException | InvalidPathException e) {
      return "dialout";
    }
  }
}
