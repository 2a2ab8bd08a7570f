package org.pitchwork.base;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.vision.VisionSource;
import org.pitchwork.base.protocol.Datagram;
import org.pitchwork.base.protocol.Reports;
import org.pitchwork.base.protocol.TextSocket;
import org.pitchwork.core.input.InputException;
import org.pitchwork.core.net.Addresses;
import org.pitchwork.core.plugin.Setting;

/** Drains the socket once a cycle, and confirms each order to its sender. */
final class BaseVision implements VisionSource {
  static final Setting<String> ADDRESS =
      Setting.text("address", "127.0.0.1:" + TextSocket.REPORT_PORT, "Where to listen.");
  static final Setting<Double> LENGTH = size("length", "x");
  static final Setting<Double> WIDTH = size("width", "y");

  /** Seconds for which a fault is shown, and between two packets with the area. */
  private static final double WHILE = 3;

  private final StageContext context;
  private final TextSocket socket;
  private double faultAt = Double.NEGATIVE_INFINITY;
  private double areaAt = Double.NEGATIVE_INFINITY;

  BaseVision(StageContext context) {
    this.context = context;
    socket =
        TextSocket.listen(Addresses.parse(context.settings().get(ADDRESS), TextSocket.REPORT_PORT));
  }

  private static Setting<Double> size(String key, String axis) {
    return Setting.number(
            key, 16, "Of the area to stay in, along " + axis + ", centred on the origin.")
        .unit("m")
        .range(1, 1000);
  }

  @Override
  public List<Received<VisionPacket>> poll() {
    double now = context.clock().now();
    var packets = new ArrayList<Received<VisionPacket>>();
    if (now - areaAt > WHILE) {
      areaAt = now;
      packets.add(
          new Received<>(
              now, Reports.area(context.settings().get(LENGTH), context.settings().get(WIDTH))));
    }
    if (now - faultAt > WHILE) {
      context.report(Status.OK);
    }
    for (TextSocket.Letter letter : socket.drain()) {
      try {
        VisionPacket packet = Reports.read(letter.text(), context.team());
        packets.add(new Received<>(now, packet));
        if (packet.site().filter(site -> !site.orders().isEmpty()).isPresent()) {
          socket.send(new Datagram().add("ok"), letter.sender());
        }
      } catch (InputException | IOException e) {
        faultAt = now;
        context.report(
            Status.warning("from " + Addresses.show(letter.sender()) + ": " + e.getMessage()));
      }
    }
    return packets;
  }

  @Override
  public void close() {
    socket.close();
  }
}
