package org.pitchwork.tracker.kalman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;

/** What a person or a simulator moves at once is followed within half a second. */
class MovedByHandTest {
  /** Leaves some of that time for vision's delay. */
  private static final double SOON = 0.45;

  private final Rig rig = new Rig().onField();

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.25, 0.5, 2, 3.15, 3.7})
  void aRobotIsFoundAtRestWhereverItIsPutAndWhenItIsPutBack(double y) {
    Pose cover = Pose.of(1, -3.2, 0);
    rig.film(1, t -> rig.sees(1, Pose.of(t - 1, 0, 0)).sees(1, cover));

    for (Pose pose : List.of(Pose.of(0, y, 2), Pose.of(0, 0, 0), Pose.of(0, y, 2))) {
      rig.film(SOON, t -> rig.sees(1, pose).sees(1, cover));

      rig.film(0.2, t -> rig.sees(1, pose).sees(1, cover), t -> standsAt(rig.robot(), pose));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void teamsThatChangeEndsIntoEachOthersPlacesAreFollowed(double speed) {
    for (int change = 0; change < 3; change++) {
      int side = change % 2 == 0 ? 1 : -1;
      double until = rig.time() + 1;
      if (change > 0) {
        rig.film(SOON, t -> lineUp(side, 0));
        assertThat(rig.latest().robots())
            .hasSize(12)
            .allSatisfy(it -> standsAt(it, spot(it.team(), it.id(), side, 0)));
      }
      // Driving on, they are back at their places when the ends change.
      rig.film(
          until + 1 - rig.time(),
          t -> lineUp(side, speed * Math.sin(Math.PI * Math.max(0, t - until)) / 3));
    }
  }

  @Test
  void aRobotThatIsTakenOffIsUnseenAtOnceAndItsCoverDoesNotStandIn() {
    Pose cover = Pose.of(1, 3.2, 0);
    rig.film(1, t -> rig.sees(1, Pose.of(0, 0, 0)).sees(1, cover));

    rig.film(SOON, t -> rig.sees(1, cover));
    assertThat(rig.robot().unseenFor()).isCloseTo(SOON, within(1e-6));
    rig.film(0.6, t -> rig.sees(1, cover));
    assertThat(rig.latest().robots()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 0.15", "0, 0.4", "0, 2", "0, 3.2", "3, 0.15", "3, 0.4", "3, 2"})
  void aBallIsFoundAtRestWhereverItIsPutAndWhenItIsPutBack(double speed, double y) {
    var spare = new Vec2(2, 3.5);
    rig.film(
        1, t -> rig.sees(1, Pose.of(-0.1, -2, 0)).sees(spare).sees(new Vec2(speed * (t - 1), 0)));

    var atRobot = new Vec2(0, -2);
    for (Vec2 spot : List.of(new Vec2(0, y), Vec2.ZERO, atRobot, new Vec2(0, y), Vec2.ZERO)) {
      DoubleConsumer scene = t -> rig.sees(1, Pose.of(-0.1, -2, 0)).sees(spare).sees(spot);
      rig.film(SOON, scene);

      rig.film(
          0.2,
          scene,
          t -> {
            assertThat(rig.ball().position().distanceTo(spot)).as("to %s", spot).isLessThan(0.01);
            assertThat(rig.ball().speed()).isLessThan(0.1);
          });
    }
  }

  private void lineUp(int side, double aside) {
    for (int id = 0; id < 6; id++) {
      rig.sees(BLUE, id, spot(BLUE, id, side, aside), 1);
      rig.sees(YELLOW, id, spot(YELLOW, id, side, aside), 1);
    }
  }

  private static Pose spot(TeamColor team, int id, int side, double aside) {
    int sign = team == BLUE ? side : -side;
    return Pose.of(sign * (1 + 0.5 * id), aside + 0.4 * (id % 3), sign > 0 ? Math.PI : 0);
  }

  private static void standsAt(Robot robot, Pose pose) {
    assertThat(robot.position().distanceTo(pose.position())).as("%s", robot).isLessThan(0.01);
    assertThat(robot.pose().heading().turnTo(pose.heading())).isCloseTo(0, within(0.05));
    assertThat(robot.velocity().linear().length()).isLessThan(0.2);
  }
}
