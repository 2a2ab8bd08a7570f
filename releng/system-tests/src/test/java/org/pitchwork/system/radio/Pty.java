package org.pitchwork.system.radio;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pitchwork.system.Await;

/**
 * A serial port that socat makes at a path; this is the device's end. Closing it pulls the plug.
 */
final class Pty implements AutoCloseable {
  private final Process socat;

  Pty(Path port) throws IOException {
    socat =
        new ProcessBuilder("socat", "pty,raw,echo=0,link=" + port.getFileName(), "stdio")
            .directory(port.getParent().toFile())
            .start();
    Await.until(() -> Files.exists(port));
  }

  InputStream input() {
    return socat.getInputStream();
  }

  void write(byte[] bytes) throws IOException {
    socat.getOutputStream().write(bytes);
    socat.getOutputStream().flush();
  }

  @Override
  public void close() {
    socat.destroy();
    socat.onExit().join();
  }
}
