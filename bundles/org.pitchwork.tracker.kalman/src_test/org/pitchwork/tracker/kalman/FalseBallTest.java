package org.pitchwork.tracker.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.tracker.kalman.Rig.FRAME;

import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;

/** Orange things that outlast a frame, while the ball is missed. */
class FalseBallTest {
  private static final Vec2 SPOT = new Vec2(0.1, 0);

  private final Rig rig = new Rig().onField();

  @ParameterizedTest
  @CsvSource({"0, 0.12", "0, 0.3", "0, 0.5", "0, 2", "1, 0.4", "1, 2", "3, 1"})
  void aBallThatIsMissedWhileAnotherShowsKeepsItsWay(double speed, double aside) {
    Ball start = new Ball(new Vec2(-4, 0), new Vec2(speed, 0), 0, 0, speed, BallModel.TYPICAL, 0);
    rig.film(1, t -> rig.sees(start.after(t).position()));
    Vec2 ghost = start.after(1).position().plus(new Vec2(0, aside));
    DoubleConsumer holds =
        t -> {
          isAt(start.after(t).position());
          assertThat(rig.ball().speed()).isCloseTo(start.after(t).speed(), within(0.1));
        };

    rig.film(8 * FRAME, t -> rig.sees(ghost), holds);
    rig.film(0.5, t -> rig.sees(ghost).sees(start.after(t).position()), holds);
  }

  @Test
  void aBallThatWasGivenUpForAnotherGetsItsPlaceBack() {
    var other = new Vec2(2, 2);
    rig.film(1, t -> rig.sees(SPOT));
    rig.film(1, t -> rig.sees(other));
    isAt(other);

    rig.film(0.1, t -> rig.sees(other).sees(SPOT));

    rig.film(2, t -> rig.sees(other).sees(SPOT), t -> isAt(SPOT));
  }

  @ParameterizedTest
  @CsvSource({"3.15, 9", "3.6, 20"})
  void aSpareBesideTheFieldDoesNotStandInForAHiddenBall(double y, double seconds) {
    var spare = new Vec2(2, y);
    rig.film(1, t -> rig.sees(spare).sees(SPOT), t -> isAt(SPOT));

    // Somebody walks past the spare, too.
    rig.film(0.5, t -> {});
    rig.film(seconds, t -> rig.sees(spare), t -> isAt(SPOT));
  }

  @Test
  void aSpareOnTheFieldStandsInOnlyUntilTheBallIsBack() {
    var spare = new Vec2(2, 2);
    rig.film(0.5, t -> rig.sees(SPOT));
    rig.film(1, t -> rig.sees(spare).sees(SPOT));
    rig.film(6, t -> rig.sees(spare));
    isAt(spare);

    rig.film(0.25, t -> rig.sees(spare).sees(SPOT));

    rig.film(2, t -> rig.sees(spare).sees(SPOT), t -> isAt(SPOT));
  }

  @Test
  void ofTwoOnTheFieldTheOneThatRollsIsTheBall() {
    rig.film(1, t -> rig.sees(new Vec2(2, 2)).sees(SPOT));

    rig.film(1, t -> rig.sees(new Vec2(2, 2)).sees(new Vec2(t - 0.9, 0)));

    assertThat(rig.ball().position().y()).isCloseTo(0, within(0.01));
  }

  @Test
  void anOrangeMarkerOnARobotIsNoBall() {
    rig.film(1, t -> rig.sees(1, Pose.of(2, 2, 0)).sees(SPOT));

    rig.film(2, t -> rig.sees(1, Pose.of(2, 2, 0)).sees(new Vec2(2.035, 2.035)), t -> isAt(SPOT));
  }

  private void isAt(Vec2 place) {
    assertThat(rig.ball().position().distanceTo(place))
        .as("at %.2f s", rig.time())
        .isLessThan(0.02);
  }
}
