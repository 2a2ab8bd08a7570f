package org.pitchwork.recording.format;

import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.TrackedFrame;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.geometry.Rotation;

/** A vision packet that no league packet says exactly, as from a simulator or a plugin. */
final class VisionForms {
  private VisionForms() {}

  static void packet(Out out, VisionPacket packet) {
    out.maybe(packet.frame(), VisionForms::frame);
    out.maybe(packet.geometry(), VisionForms::geometry);
    out.maybe(packet.tracked(), VisionForms::tracked);
    out.maybe(packet.site(), SiteForms::site);
  }

  static VisionPacket packet(In in) {
    return new VisionPacket(
        in.maybe(VisionForms::frame),
        in.maybe(VisionForms::geometry),
        in.maybe(VisionForms::tracked),
        in.maybe(SiteForms::site));
  }

  private static void frame(Out out, CameraFrame frame) {
    out.whole(frame.camera());
    out.whole(frame.number());
    out.real(frame.capturedAt());
    out.real(frame.sentAt());
    out.list(frame.balls(), VisionForms::ball);
    out.list(frame.robots(), VisionForms::robot);
  }

  private static CameraFrame frame(In in) {
    return new CameraFrame(
        in.integer(),
        in.whole(),
        in.real(),
        in.real(),
        in.list(ball -> new BallDetection(ball.point(), ball.real())),
        in.list(VisionForms::robot));
  }

  private static void ball(Out out, BallDetection ball) {
    out.point(ball.position());
    out.real(ball.confidence());
  }

  private static void robot(Out out, RobotDetection robot) {
    out.constant(robot.team());
    out.whole(robot.id());
    out.point(robot.position());
    out.maybe(robot.heading().map(Rotation::radians), Out::real);
    out.real(robot.confidence());
  }

  private static RobotDetection robot(In in) {
    return new RobotDetection(
        WorldForms.team(in),
        in.integer(),
        in.point(),
        in.maybe(In::real).map(Rotation::of),
        in.real());
  }

  private static void geometry(Out out, VisionGeometry geometry) {
    WorldForms.field(out, geometry.field());
    out.list(geometry.cameras(), VisionForms::camera);
    out.maybe(geometry.ballModel(), WorldForms::model);
  }

  private static VisionGeometry geometry(In in) {
    return new VisionGeometry(
        WorldForms.field(in),
        in.list(it -> new VisionGeometry.Camera(it.integer(), it.point(), it.real())),
        in.maybe(WorldForms::model));
  }

  private static void camera(Out out, VisionGeometry.Camera camera) {
    out.whole(camera.id());
    out.point(camera.position());
    out.real(camera.height());
  }

  private static void tracked(Out out, TrackedFrame frame) {
    out.whole(frame.number());
    out.real(frame.time());
    out.maybe(frame.ball(), WorldForms::ball);
    out.list(frame.robots(), WorldForms::robot);
  }

  private static TrackedFrame tracked(In in) {
    return new TrackedFrame(
        in.whole(), in.real(), in.maybe(WorldForms::ball), in.list(WorldForms::robot));
  }
}
