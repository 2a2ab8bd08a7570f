package org.pitchwork.ssl.codec;

import static org.pitchwork.ssl.codec.Units.metres;

import java.util.Optional;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.vision.VisionGeometry.Camera;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.Field;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.ssl.wire.VisionWire;

/** Reads the venue from a geometry packet, filling in what senders leave out. */
final class GeometryDecoder {
  static final int CENTRE_CIRCLE = 1;
  static final int LEFT_PENALTY_STRETCH = 8;

  private static final int MOST_CAMERAS = 64;

  private GeometryDecoder() {}

  /** Empty for sizes that no field has, which is also how the layout of 2010 reads. */
  static Optional<VisionGeometry> decode(VisionWire.Geometry wire) {
    VisionWire.Field field = wire.getField();
    if (!within(metres(field.getLength()), 0.3, 500)
        || !within(metres(field.getWidth()), 0.3, 500)) {
      return Optional.empty();
    }
    return Optional.of(
        new VisionGeometry(
            field(field),
            wire.getCamerasList().stream()
                .limit(MOST_CAMERAS)
                .map(GeometryDecoder::camera)
                .filter(c -> Units.isPlausible(c.position()) && within(c.height(), 0.5, 100))
                .toList(),
            ballModel(wire.getModels())));
  }

  private static Field field(VisionWire.Field wire) {
    double length = metres(wire.getLength());
    double width = metres(wire.getWidth());
    // Simulators give the defense area only as a line. With neither, scale the nearer division's.
    Field usual = length > 10.5 ? Field.DIVISION_A : Field.DIVISION_B;
    double defenseDepth = usual.defenseDepth() * Math.min(1, length / usual.length());
    double defenseWidth = usual.defenseWidth() * Math.min(1, width / usual.width());
    for (VisionWire.Line line : wire.getLinesList()) {
      if (line.getShape() == LEFT_PENALTY_STRETCH || line.getName().equals("LeftPenaltyStretch")) {
        double depth = length / 2 - Math.abs(metres(line.getFrom().getX()));
        double across = Math.abs(metres(line.getFrom().getY() - line.getTo().getY()));
        defenseDepth = sizeOr(depth, length / 2, defenseDepth);
        defenseWidth = sizeOr(across, width, defenseWidth);
      }
    }
    double circle = usual.centreCircleRadius();
    for (VisionWire.Arc arc : wire.getArcsList()) {
      if (arc.getShape() == CENTRE_CIRCLE || arc.getName().equals("CenterCircle")) {
        circle = sizeOr(metres(arc.getRadius()), width / 2, circle);
      }
    }
    double sideMargin = Math.max(0, Math.min(length, metres(wire.getSideMargin())));
    return new Field(
        length,
        width,
        sizeOr(metres(wire.getGoalWidth()), width, Math.min(usual.goalWidth(), width)),
        sizeOr(metres(wire.getGoalDepth()), length, usual.goalDepth()),
        sizeOr(metres(wire.getDefenseWidth()), width, defenseWidth),
        sizeOr(metres(wire.getDefenseDepth()), length / 2, defenseDepth),
        sideMargin,
        sizeOr(metres(wire.getEndMargin()), length, sideMargin),
        sizeOr(metres(wire.getCentreCircleRadius()), width / 2, circle));
  }

  private static Camera camera(VisionWire.Camera wire) {
    if (wire.hasHeight()) {
      return new Camera(
          wire.getId(), Units.point(wire.getX(), wire.getY()), metres(wire.getHeight()));
    }
    // The camera is at the shift, negated and turned back by the quaternion.
    double[] axis = {-wire.getQ0(), -wire.getQ1(), -wire.getQ2()};
    double[] shift = {-wire.getShiftX(), -wire.getShiftY(), -wire.getShiftZ()};
    double[] once = cross(axis, shift);
    double[] twice = cross(axis, once);
    double[] place = new double[3];
    for (int i = 0; i < 3; i++) {
      place[i] = metres(shift[i] + 2 * (wire.getQ3() * once[i] + twice[i]));
    }
    return new Camera(wire.getId(), new Vec2(place[0], place[1]), place[2]);
  }

  private static double[] cross(double[] a, double[] b) {
    return new double[] {
      a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]
    };
  }

  private static Optional<BallModel> ballModel(VisionWire.BallModels wire) {
    if (!wire.hasStraight()) {
      return Optional.empty();
    }
    BallModel typical = BallModel.TYPICAL;
    return Optional.of(
        new BallModel(
            sizeOr(-wire.getStraight().getSliding(), 100, typical.sliding()),
            sizeOr(-wire.getStraight().getRolling(), 100, typical.rolling()),
            sizeOr(wire.getStraight().getRollingShare(), 1, typical.rollingShare()),
            sizeOr(wire.getChip().getForwardFirstBounce(), 1, typical.bounceForward()),
            sizeOr(wire.getChip().getUp(), 0.95, typical.bounceUp())));
  }

  /** An absent field reads as 0, and so gives the fallback too. */
  private static double sizeOr(double value, double most, double fallback) {
    return within(value, 0.001, most) ? value : fallback;
  }

  private static boolean within(double value, double least, double most) {
    return value >= least && value <= most;
  }
}
