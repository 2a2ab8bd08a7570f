package org.pitchwork.base.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.GoalOrder;
import org.pitchwork.api.vision.LaserScan;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.SiteReport;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.base.protocol.Datagram.Line;
import org.pitchwork.core.input.InputException;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;

/** Reads what a base, a map service or an operator sends. */
public final class Reports {
  /** The numbers of a scan before its ranges. */
  private static final int SCAN_HEAD = 6;

  /** Every beam is compared with every known circle, within the cycle. */
  private static final int MOST_BEAMS = 4096;

  private static final int MOST_KNOWN = 1000;
  private static final int MOST_SCANS = 16;

  private Reports() {}

  /** Returns the packet that tells the runtime how large the area is, in metres. */
  public static VisionPacket area(double length, double width) {
    return VisionPacket.of(
        new VisionGeometry(
            new Field(length, width, 0, 0, 0, 0, 0, 0, 0), List.of(), Optional.empty()));
  }

  /** Reads a whole datagram or, with an {@link InputException}, none of it. The base is robot 0. */
  public static VisionPacket read(String text, TeamColor team) {
    Optional<CameraFrame> frame = Optional.empty();
    Optional<List<Circle>> known = Optional.empty();
    var scans = new ArrayList<LaserScan>();
    var orders = new ArrayList<GoalOrder>();
    for (Line line : Datagram.lines(text)) {
      switch (line.word()) {
        case "pose" -> frame = Optional.of(frame(line, team));
        case "scan" -> scans.add(scan(line));
        case "known" -> known = Optional.of(circles(line));
        case "goal", "then" ->
            orders.add(new GoalOrder(List.of(goal(line)), line.word().equals("then")));
        case "cancel" -> orders.add(GoalOrder.CANCEL);
        default ->
            throw new InputException(
                "a line must start with pose, scan, known, goal, then or cancel");
      }
    }
    requireAtMost(MOST_SCANS, scans.size(), "scans");
    return new VisionPacket(
        frame,
        Optional.empty(),
        Optional.empty(),
        Optional.of(new SiteReport(scans, known, orders)));
  }

  private static CameraFrame frame(Line line, TeamColor team) {
    if (line.numbers().size() != 4 || !Double.isFinite(line.numbers().get(0))) {
      throw new InputException("'pose' takes a time, x, y and a heading");
    }
    double time = line.numbers().get(0);
    Pose pose = line.poseAt(1);
    var robot = new RobotDetection(team, 0, pose.position(), Optional.of(pose.heading()), 1);
    return new CameraFrame(0, 0, time, time, List.of(), List.of(robot));
  }

  private static Pose goal(Line line) {
    if (line.numbers().size() != 3) {
      throw new InputException("'" + line.word() + "' takes x, y and a heading");
    }
    return line.poseAt(0);
  }

  private static LaserScan scan(Line line) {
    if (line.at(SCAN_HEAD - 1) == 0) {
      throw new InputException("the beams of a scan cannot be 0 rad apart");
    }
    requireAtMost(MOST_BEAMS, line.numbers().size() - SCAN_HEAD, "beams in a scan");
    List<Double> ranges =
        line.numbers().stream().skip(SCAN_HEAD).map(range -> range > 0 ? range : 0.0).toList();
    return new LaserScan((int) line.at(0), line.poseAt(1), line.at(4), line.at(5), ranges);
  }

  private static List<Circle> circles(Line line) {
    requireAtMost(MOST_KNOWN, line.numbers().size() / 3, "known circles");
    var circles = new ArrayList<Circle>();
    for (int i = 0; i < line.numbers().size(); i += 3) {
      if (line.at(i + 2) < 0) {
        throw new InputException("a known obstacle's radius cannot be negative");
      }
      circles.add(new Circle(new Vec2(line.at(i), line.at(i + 1)), line.at(i + 2)));
    }
    return circles;
  }

  private static void requireAtMost(int most, int count, String things) {
    if (count > most) {
      throw new InputException("a datagram has more than the limit of " + most + " " + things);
    }
  }
}
