package org.pitchwork.serial.support;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/** A serial port with 8 data bits, no parity, 1 stop bit and no flow control. */
public final class SerialLine implements Line {
  public static final Setting<String> PORT =
      Setting.text("port", "", "The serial port, such as /dev/ttyUSB0 or COM3.");
  public static final Setting<Integer> BAUD =
      Setting.integer("baud", 115_200, "The speed that the device is set to.")
          .unit("bit/s")
          .range(300, 12_000_000);

  private static final int BITS_PER_BYTE = 10;

  /** Closing discards what a USB adapter has not sent yet, and the last bytes are the stop. */
  private static final int LINGER_MILLIS = 20;

  private final String name;
  private final int baud;
  private final byte[] incoming = new byte[4096];
  private final AtomicReference<@Nullable SerialPort> port = new AtomicReference<>();

  SerialLine(Settings settings) {
    name = settings.get(PORT);
    baud = settings.get(BAUD);
  }

  @Override
  public double seconds(int bytes) {
    return (double) bytes * BITS_PER_BYTE / baud;
  }

  @Override
  public void open() throws IOException {
    // Looked up anew each time: a link such as /dev/serial/by-id/... may lead elsewhere by now.
    SerialPort found = SerialPorts.find(name);
    found.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
    found.setComPortTimeouts(SerialPort.TIMEOUT_NONBLOCKING, 0, 0);
    if (!found.openPort(0)) {
      throw new IOException(OpenFailure.explain(name, found.getLastErrorCode()));
    }
    ExitDelay.portOpened();
    port.set(found);
  }

  @Override
  public boolean idle() throws IOException {
    return check(opened().bytesAwaitingWrite()) == 0;
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    if (opened().writeBytes(bytes, bytes.length) != bytes.length) {
      throw unplugged();
    }
  }

  @Override
  public byte[] read() throws IOException {
    SerialPort open = opened();
    int waiting = Math.min(check(open.bytesAvailable()), incoming.length);
    return Arrays.copyOf(incoming, waiting == 0 ? 0 : check(open.readBytes(incoming, waiting)));
  }

  @Override
  public void close() {
    SerialPort open = port.getAndSet(null);
    if (open == null) {
      return;
    }
    try {
      TimeUnit.MILLISECONDS.sleep(LINGER_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    open.closePort();
    ExitDelay.portClosed();
  }

  private SerialPort opened() throws IOException {
    SerialPort open = port.get();
    if (open == null) {
      throw unplugged();
    }
    return open;
  }

  private int check(int count) throws IOException {
    if (count < 0) {
      throw unplugged();
    }
    return count;
  }

  private IOException unplugged() {
    return new IOException(name + " was unplugged or has stopped working");
  }
}
