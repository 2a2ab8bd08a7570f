package org.pitchwork.tracker.kalman;

import java.util.List;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.drawing.Insight;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Circle;
import org.pitchwork.geometry.Vec2;

/** The tracker's drawings and named values. */
final class TrackerInsight {
  private static final double DOT = 0.012;

  private final Layer detections;
  private final Layer way;
  private final Layer otherBalls;
  private final Layer otherRobots;
  private final Gauge latency;
  private final Gauge horizon;
  private final Gauge noise;
  private final Gauge kickSpeed;
  private final Gauge sliding;
  private final Gauge rolling;

  TrackerInsight(Insight insight) {
    detections = insight.layer("tracker/detections");
    way = insight.layer("tracker/ball's way");
    otherBalls = insight.layer("tracker/other balls");
    otherRobots = insight.layer("tracker/other robots");
    latency = insight.gauge("tracker/latency", "s");
    horizon = insight.gauge("tracker/predicted ahead", "s");
    noise = insight.gauge("tracker/position noise", "m");
    kickSpeed = insight.gauge("tracker/kick speed", "m/s");
    sliding = insight.gauge("tracker/ball sliding", "m/s²");
    rolling = insight.gauge("tracker/ball rolling", "m/s²");
  }

  void show(CameraFrame frame) {
    if (detections.wanted()) {
      frame.robots().forEach(it -> detections.fill(new Circle(it.position(), DOT), Color.WHITE));
      frame.balls().forEach(it -> detections.fill(new Circle(it.position(), DOT), Color.RED));
    }
  }

  void show(Tracks tracks, Estimate predicted, double latencySeconds, BallModel carpet) {
    latency.set(latencySeconds);
    horizon.set(predicted.time() - tracks.scene().time());
    noise.set(Math.sqrt(tracks.calibration.position().variance()));
    kickSpeed.set(tracks.balls.kickSpeed());
    sliding.set(carpet.sliding());
    rolling.set(carpet.rolling());
    if (way.wanted()) {
      predicted.ball().filter(ball -> ball.speed() > 0.1).ifPresent(this::showWay);
    }
    if (otherRobots.wanted()) {
      for (Robot other : tracks.robots.others(tracks.scene().time())) {
        otherRobots.outline(
            new Circle(other.position(), tracks.scene().spec().radius()), Color.GREY);
      }
    }
    if (otherBalls.wanted()) {
      for (Ball other : tracks.balls.others(tracks.scene())) {
        otherBalls.outline(new Circle(other.position(), 3 * Ball.RADIUS), Color.GREY);
      }
    }
  }

  private void showWay(Ball ball) {
    way.line(List.of(ball.position(), ball.restingPoint()), Color.ORANGE.withOpacity(0.6));
    if (ball.isFlying()) {
      Vec2 landing = ball.after(ball.timeToLand()).position();
      way.outline(new Circle(landing, 3 * Ball.RADIUS), Color.ORANGE);
    }
  }
}
