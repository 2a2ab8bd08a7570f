package org.pitchwork.serial.support;

import com.fazecast.jSerialComm.SerialPort;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.pitchwork.core.input.InputException;

/**
 * Has jSerialComm unpack its native code into a folder that is this process's alone. Left to itself
 * it keeps a file that all may write in the shared temporary folder, loads whatever lies there, and
 * follows links when it clears up; and two programs that start together delete each other's copy.
 */
final class NativeLibrary {
  private static final String TEMPORARY_FOLDER = "java.io.tmpdir";
  private static boolean loaded;

  private NativeLibrary() {}

  /** Call this before any other use of the library. */
  static synchronized void load() {
    if (loaded) {
      return;
    }
    String shared = System.getProperty(TEMPORARY_FOLDER);
    try {
      // On Windows each user has a temporary folder, and a library in use cannot be deleted.
      if (File.separatorChar == '\\') {
        SerialPort.getVersion();
      } else {
        loadFrom(Files.createTempDirectory("pitchwork-serial"), shared);
      }
      loaded = true;
    } catch (IOException | LinkageError e) {
      throw new InputException(
          "the serial port driver cannot be unpacked into "
              + shared
              + " and run; name another folder, as in PITCHWORK_JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
    }
  }

  /** The library has no setting for the folder; it reads the property once, as its class starts. */
  private static void loadFrom(Path own, String shared) throws IOException {
    System.setProperty(TEMPORARY_FOLDER, own.toString());
    try {
      SerialPort.getVersion();
    } finally {
      System.setProperty(TEMPORARY_FOLDER, shared);
      try (Stream<Path> files = Files.walk(own)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }
}
