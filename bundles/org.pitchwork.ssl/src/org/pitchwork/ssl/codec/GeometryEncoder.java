package org.pitchwork.ssl.codec;

import static org.pitchwork.ssl.codec.Units.millimetres;

import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.Field;
import org.pitchwork.ssl.wire.VisionWire;

/** Writes a geometry packet with the sizes and also the lines, since clients read either. */
final class GeometryEncoder {
  private static final float LINE_THICKNESS = 10;

  private GeometryEncoder() {}

  static VisionWire.Geometry encode(VisionGeometry geometry) {
    VisionWire.Geometry.Builder wire =
        VisionWire.Geometry.newBuilder().setField(field(geometry.field()));
    geometry.cameras().forEach(camera -> wire.addCameras(camera(camera)));
    geometry.ballModel().map(GeometryEncoder::models).ifPresent(wire::setModels);
    return wire.build();
  }

  private static VisionWire.Field field(Field field) {
    double x = field.length() / 2;
    double y = field.width() / 2;
    double front = x - field.defenseDepth();
    double side = field.defenseWidth() / 2;
    return VisionWire.Field.newBuilder()
        .setLength(whole(field.length()))
        .setWidth(whole(field.width()))
        .setGoalWidth(whole(field.goalWidth()))
        .setGoalDepth(whole(field.goalDepth()))
        .setSideMargin(whole(field.sideMargin()))
        .setEndMargin(whole(field.endMargin()))
        .setDefenseDepth(whole(field.defenseDepth()))
        .setDefenseWidth(whole(field.defenseWidth()))
        .setCentreCircleRadius(whole(field.centreCircleRadius()))
        .addLines(line(2, "TopTouchLine", -x, y, x, y))
        .addLines(line(3, "BottomTouchLine", -x, -y, x, -y))
        .addLines(line(4, "LeftGoalLine", -x, -y, -x, y))
        .addLines(line(5, "RightGoalLine", x, -y, x, y))
        .addLines(line(6, "HalfwayLine", 0, -y, 0, y))
        .addLines(line(7, "CenterLine", -x, 0, x, 0))
        .addLines(line(8, "LeftPenaltyStretch", -front, -side, -front, side))
        .addLines(line(9, "RightPenaltyStretch", front, -side, front, side))
        .addLines(line(10, "LeftFieldLeftPenaltyStretch", -x, -side, -front, -side))
        .addLines(line(11, "LeftFieldRightPenaltyStretch", -x, side, -front, side))
        .addLines(line(12, "RightFieldLeftPenaltyStretch", x, side, front, side))
        .addLines(line(13, "RightFieldRightPenaltyStretch", x, -side, front, -side))
        .addArcs(
            VisionWire.Arc.newBuilder()
                .setShape(GeometryDecoder.CENTRE_CIRCLE)
                .setName("CenterCircle")
                .setCentre(point(0, 0))
                .setRadius(millimetres(field.centreCircleRadius()))
                .setFromAngle(0)
                .setToAngle((float) (2 * Math.PI))
                .setThickness(LINE_THICKNESS))
        .build();
  }

  private static VisionWire.Line line(
      int shape, String name, double fromX, double fromY, double toX, double toY) {
    return VisionWire.Line.newBuilder()
        .setShape(shape)
        .setName(name)
        .setFrom(point(fromX, fromY))
        .setTo(point(toX, toY))
        .setThickness(LINE_THICKNESS)
        .build();
  }

  private static VisionWire.Point point(double x, double y) {
    return VisionWire.Point.newBuilder().setX(millimetres(x)).setY(millimetres(y)).build();
  }

  /** The league requires a lens too: this one has no distortion and looks straight down. */
  private static VisionWire.Camera camera(VisionGeometry.Camera camera) {
    float x = millimetres(camera.position().x());
    float y = millimetres(camera.position().y());
    float height = millimetres(camera.height());
    return VisionWire.Camera.newBuilder()
        .setId(camera.id())
        .setFocalLength(400)
        .setPrincipalX(400)
        .setPrincipalY(300)
        .setDistortion(0)
        .setQ0(1)
        .setQ1(0)
        .setQ2(0)
        .setQ3(0)
        .setShiftX(-x)
        .setShiftY(y)
        .setShiftZ(height)
        .setX(x)
        .setY(y)
        .setHeight(height)
        .build();
  }

  private static VisionWire.BallModels models(BallModel model) {
    return VisionWire.BallModels.newBuilder()
        .setStraight(
            VisionWire.Straight.newBuilder()
                .setSliding(-model.sliding())
                .setRolling(-model.rolling())
                .setRollingShare(model.rollingShare()))
        .setChip(
            VisionWire.Chip.newBuilder()
                .setForwardFirstBounce(model.bounceForward())
                // The first bounce spins the ball up, so later ones cost it no speed.
                .setForwardLaterBounces(1)
                .setUp(model.bounceUp()))
        .build();
  }

  private static int whole(double metres) {
    return Math.round(millimetres(metres));
  }
}
