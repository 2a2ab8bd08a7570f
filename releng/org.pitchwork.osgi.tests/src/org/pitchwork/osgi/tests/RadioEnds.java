package org.pitchwork.osgi.tests;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The far ends of two radios: a socket, and an XBee in API mode 1 on a pseudo-terminal. */
final class RadioEnds implements AutoCloseable {
  private static final int TRANSMIT_16 = 1;
  private static final int STATUS = 0x89;

  private final DatagramChannel socket = DatagramChannel.open();
  private final Process socat;

  RadioEnds(Path port) throws IOException {
    socket.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    socket.configureBlocking(false);
    socat =
        new ProcessBuilder("socat", "pty,raw,echo=0,link=" + port.getFileName(), "stdio")
            .directory(port.getParent().toFile())
            .start();
    Framework.await(() -> Files.exists(port));
  }

  int udpPort() {
    return socket.socket().getLocalPort();
  }

  /** Returns the messages that the radio of that id has carried since the last call. */
  List<byte[]> take(String radio) {
    try {
      return radio.equals("udp") ? datagrams() : frames();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    socket.close();
    socat.destroy();
  }

  private List<byte[]> datagrams() throws IOException {
    var messages = new ArrayList<byte[]>();
    ByteBuffer buffer = ByteBuffer.allocate(512);
    while (socket.receive(buffer.clear()) != null) {
      messages.add(Arrays.copyOf(buffer.array(), buffer.position()));
    }
    return messages;
  }

  private List<byte[]> frames() throws IOException {
    var messages = new ArrayList<byte[]>();
    InputStream in = socat.getInputStream();
    while (in.available() > 0) {
      byte[] frame = in.readNBytes(in.readNBytes(3)[2] + 1);
      if (frame[0] == TRANSMIT_16) {
        messages.add(Arrays.copyOfRange(frame, 5, frame.length - 1));
        byte id = frame[1];
        socat
            .getOutputStream()
            .write(new byte[] {0x7E, 0, 3, (byte) STATUS, id, 0, (byte) (0xFF - STATUS - id)});
        socat.getOutputStream().flush();
      }
    }
    return messages;
  }
}
