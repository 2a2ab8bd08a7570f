package org.pitchwork.system.radio;

import com.digi.xbee.api.exceptions.InvalidPacketException;
import com.digi.xbee.api.models.ATCommandStatus;
import com.digi.xbee.api.models.OperatingMode;
import com.digi.xbee.api.models.XBee16BitAddress;
import com.digi.xbee.api.models.XBeeTransmitStatus;
import com.digi.xbee.api.packet.XBeePacket;
import com.digi.xbee.api.packet.XBeePacketParser;
import com.digi.xbee.api.packet.common.ATCommandPacket;
import com.digi.xbee.api.packet.common.ATCommandResponsePacket;
import com.digi.xbee.api.packet.raw.RX16Packet;
import com.digi.xbee.api.packet.raw.TX16Packet;
import com.digi.xbee.api.packet.raw.TXStatusPacket;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * An 802.15.4 XBee in API mode 2 behind a pseudo-terminal. Digi's own library reads and writes its
 * frames. Robot n has the address 0x5000 + n.
 */
final class XbeeEmulator implements AutoCloseable {
  private static final int START = 0x7E;
  private static final int RSSI = 40;

  private final Pty pty;
  private final RobotsOnAField robots;
  private final Random random = new Random(1);
  private final Thread thread = new Thread(this::serve, "xbee-emulator");
  private volatile double faultShare;
  private volatile int channel = 12;
  private volatile int unreadable;

  XbeeEmulator(Path port, RobotsOnAField robots) throws IOException {
    this.pty = new Pty(port);
    this.robots = robots;
    thread.start();
  }

  /**
   * From now on loses this share of the commands and damages as many in the air. Of the frames to
   * the computer it loses as many, damages as many, and splits all.
   */
  XbeeEmulator withFaults(double share) {
    faultShare = share;
    return this;
  }

  int channel() {
    return channel;
  }

  /** Returns how many of the computer's frames Digi's parser refused. */
  int unreadable() {
    return unreadable;
  }

  /** Pulls the plug. */
  @Override
  public void close() throws InterruptedException {
    pty.close();
    thread.join();
  }

  private void serve() {
    try {
      for (int next = pty.input().read(); next >= 0; next = pty.input().read()) {
        if (next == START) {
          readFrame();
        }
      }
    } catch (IOException e) {
      // The plug was pulled.
    }
  }

  private void readFrame() throws IOException {
    try {
      XBeePacket packet = new XBeePacketParser().parsePacket(pty.input(), OperatingMode.API_ESCAPE);
      if (packet instanceof TX16Packet request) {
        transmit(request);
      } else {
        answer((ATCommandPacket) packet);
      }
    } catch (InvalidPacketException e) {
      unreadable++;
    }
  }

  private void transmit(TX16Packet request) throws IOException {
    boolean lost = strikes();
    var status =
        lost && !request.isBroadcast() ? XBeeTransmitStatus.NO_ACK : XBeeTransmitStatus.SUCCESS;
    write(new TXStatusPacket(request.getFrameID(), status));
    byte[] data = damaged(request.getRFData());
    for (int id : robots.ids()) {
      var address = new XBee16BitAddress(0x50, id);
      boolean meant = request.isBroadcast() || request.get16bitDestinationAddress().equals(address);
      if (meant && !lost) {
        for (byte[] telemetry : robots.deliver(id, data)) {
          write(new RX16Packet(address, RSSI, 0, telemetry));
        }
      }
    }
  }

  private void answer(ATCommandPacket command) throws IOException {
    byte[] value = null;
    if (command.getParameter() != null) {
      channel = command.getParameter()[0];
    } else {
      value =
          switch (command.getCommand()) {
            case "CH" -> new byte[] {(byte) channel};
            case "AP" -> new byte[] {2};
            default -> new byte[] {0, 100};
          };
    }
    write(
        new ATCommandResponsePacket(
            command.getFrameID(), ATCommandStatus.OK, command.getCommand(), value));
  }

  private void write(XBeePacket packet) throws IOException {
    if (strikes()) {
      return;
    }
    byte[] frame = damaged(packet.generateByteArrayEscaped());
    int cut = faultShare > 0 ? random.nextInt(frame.length) : 0;
    pty.write(Arrays.copyOf(frame, cut));
    LockSupport.parkNanos(cut > 0 ? TimeUnit.MILLISECONDS.toNanos(1) : 0);
    pty.write(Arrays.copyOfRange(frame, cut, frame.length));
  }

  private byte[] damaged(byte[] bytes) {
    if (strikes()) {
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
    }
    return bytes;
  }

  private boolean strikes() {
    return random.nextDouble() < faultShare;
  }
}
