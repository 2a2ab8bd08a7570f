package org.pitchwork.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.LaserScan;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.SiteReport;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Robot;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;

/** A robot whose laser is silent counts as unseen for that long, so that safety stops it. */
final class BaseTracker implements WorldTracker {
  static final Setting<Integer> LASERS =
      Setting.integer("lasers", 2, "How many lasers must be heard for the robot to drive.")
          .range(0, 16);
  static final Setting<Double> MARGIN =
      Setting.number("margin", 0.03, "What is added to the radius of each known obstacle.")
          .unit("m")
          .range(0, 2);

  /** Seconds of silence after which a laser is reported, and the most that are counted. */
  private static final double SILENCE = 0.5;

  private static final double LONGEST_SILENCE = 60;

  /** A pose that is older than the last by more seconds than this comes from a restarted clock. */
  private static final double RESTART = 1;

  private final StageContext context;
  private final LaserMap map;
  private final Movers movers;
  private final Layer layer;
  private final Layer scans;
  private final double[] heardAt;
  private List<Circle> known = List.of();
  private Optional<Pose> pose = Optional.empty();
  private int id;
  private double time = Double.NEGATIVE_INFINITY;
  private Twist commanded = Twist.ZERO;

  BaseTracker(StageContext context) {
    this.context = context;
    map = new LaserMap(context.settings());
    movers = new Movers(context.settings());
    layer = context.layer("base/obstacles");
    scans = context.layer("base/laser");
    heardAt = new double[context.settings().get(LASERS)];
    Arrays.fill(heardAt, Double.NEGATIVE_INFINITY);
  }

  @Override
  public void observe(Received<VisionPacket> packet) {
    packet.message().frame().ifPresent(this::locate);
    packet.message().site().ifPresent(site -> survey(site, packet.time()));
  }

  @Override
  public void commanded(double now, List<RobotCommand> commands) {
    commands.stream().filter(it -> it.id() == id).forEach(it -> commanded = it.velocity());
  }

  @Override
  public Optional<Estimate> latest() {
    return pose.map(
        at -> {
          var robot =
              new Robot(context.team(), id, at, commanded.toField(at.heading()), silence(), false);
          return new Estimate(time, Optional.empty(), List.of(robot));
        });
  }

  @Override
  public List<Circle> obstacles() {
    var all = new ArrayList<Circle>();
    double margin = context.settings().get(MARGIN);
    known.forEach(circle -> all.add(new Circle(circle.centre(), circle.radius() + margin)));
    all.addAll(map.circles());
    all.addAll(movers.circles());
    if (layer.wanted()) {
      all.forEach(circle -> layer.fill(circle, Color.ORANGE.withOpacity(0.4)));
    }
    return all;
  }

  private void locate(CameraFrame frame) {
    if (frame.capturedAt() <= time && frame.capturedAt() > time - RESTART) {
      return;
    }
    for (RobotDetection robot : frame.robots()) {
      if (robot.team() == context.team() && robot.heading().isPresent()) {
        pose = Optional.of(new Pose(robot.position(), robot.heading().get()));
        id = robot.id();
        time = frame.capturedAt();
        return;
      }
    }
  }

  private void survey(SiteReport site, double now) {
    known = site.known().orElse(known);
    for (LaserScan scan : site.scans()) {
      // A laser that sends nothing but faults is as blind as a silent one.
      if (pose.isPresent() && scan.ranges().stream().anyMatch(range -> range > 0)) {
        Pose robot = pose.get();
        var laser =
            new Pose(
                robot.toField(scan.mount().position()),
                robot.heading().plus(scan.mount().heading()));
        map.take(scan, laser, known, now);
        movers.take(scan, laser, now);
        ScanDrawing.draw(scan, laser, scans);
        if (scan.laser() >= 0 && scan.laser() < heardAt.length) {
          heardAt[scan.laser()] = now;
        }
      }
    }
  }

  /** Returns the seconds since the quietest laser was heard, and reports it if they are many. */
  private double silence() {
    double longest = 0;
    int quietest = 0;
    for (int laser = 0; laser < heardAt.length; laser++) {
      double silence = Math.min(LONGEST_SILENCE, context.clock().now() - heardAt[laser]);
      if (silence > longest) {
        longest = silence;
        quietest = laser;
      }
    }
    context.report(
        longest > SILENCE
            ? Status.error("laser " + quietest + " is silent, so the robot may not drive")
            : Status.OK);
    return longest;
  }
}
