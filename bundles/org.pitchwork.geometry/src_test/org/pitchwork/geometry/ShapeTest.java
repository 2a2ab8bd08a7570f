package org.pitchwork.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ShapeTest {
  @Provide
  Arbitrary<Vec2> points() {
    Arbitrary<Double> coordinate = Arbitraries.doubles().between(-3, 3);
    return Combinators.combine(coordinate, coordinate).as(Vec2::new);
  }

  @Provide
  Arbitrary<Shape> shapes() {
    Arbitrary<Double> size = Arbitraries.doubles().between(0.1, 2);
    return Arbitraries.oneOf(
        Combinators.combine(points(), size).as(Circle::new),
        Combinators.combine(points(), size, size).as(Rectangle::around),
        Combinators.combine(points(), points(), size)
            .as((a, b, radius) -> new Capsule(new Segment(a, b), radius)));
  }

  @Property(seed = "1", tries = 300)
  void aPointIsPushedOutByTheLeastDistance(
      @ForAll("shapes") Shape shape, @ForAll("points") Vec2 point) {
    Vec2 pushed = shape.pushOut(point, 0.2);
    assertThat(shape.distanceTo(pushed)).isGreaterThan(0.2 - 1e-6);
    assertThat(pushed.distanceTo(point))
        .isCloseTo(Math.max(0, 0.2 - shape.distanceTo(point)), within(1e-6));
  }

  @Property(seed = "2", tries = 300)
  void theDistanceToASegmentIsThatOfItsNearestPoint(
      @ForAll("shapes") Shape shape, @ForAll("points") Vec2 from, @ForAll("points") Vec2 to) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i <= 1000; i++) {
      least = Math.min(least, shape.distanceTo(from.interpolate(to, i / 1000.0)));
    }
    assertThat(Math.max(0, shape.distanceTo(new Segment(from, to))))
        .isCloseTo(Math.max(0, least), within(0.005));
  }

  @Test
  void aPoseConvertsPointsBothWays() {
    Pose pose = Pose.of(1, 2, Math.PI / 2);
    assertThat(pose.toField(new Vec2(1, 0)).distanceTo(new Vec2(1, 3))).isLessThan(1e-12);
    assertThat(pose.toLocal(new Vec2(0, 2)).distanceTo(new Vec2(0, 1))).isLessThan(1e-12);
  }

  @Test
  void turnsGoTheShortWayRound() {
    assertThat(Rotation.ofDegrees(170).turnTo(Rotation.ofDegrees(-170)))
        .isCloseTo(Math.toRadians(20), within(1e-12));
  }
}
