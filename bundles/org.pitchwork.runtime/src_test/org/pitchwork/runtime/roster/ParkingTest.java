package org.pitchwork.runtime.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;

class ParkingTest {
  private final Parking parking = new Parking();
  private double now;

  @Test
  void aCardedRobotComesBackWhenTheCardHasRunOutButNotInAHalt() {
    watch(Phase.RUNNING, 2, -3);
    watch(Phase.RUNNING, 1, -6.45);
    assertThat(parking.holds(1)).isTrue();

    watch(Phase.HALT, 2, -6.45);
    assertThat(parking.holds(1)).isTrue();

    watch(Phase.RUNNING, 2, -6.45);
    assertThat(parking.holds(1)).isFalse();
  }

  @Test
  void aSpareThatIsPutOnTheFieldByHandPlays() {
    watch(Phase.STOP, 2, -6.45);
    assertThat(parking.holds(1)).isTrue();

    watch(Phase.STOP, 2, -6.1);
    assertThat(parking.holds(1)).isFalse();
  }

  /** Shows three seconds with robot 0 on the field, and robot 1 at {@code x}. */
  private void watch(Phase phase, int allowed, double x) {
    var squad = new GameState.Squad(0, 0, allowed);
    var game =
        new GameState(
            phase,
            GameState.Owner.NEITHER,
            0,
            Optional.empty(),
            Optional.empty(),
            GameState.Owner.NEITHER,
            false,
            squad,
            squad);
    List<Robot> ours =
        List.of(
            new Robot(TeamColor.BLUE, 0, Pose.of(0, 0, 0), Twist.ZERO),
            new Robot(TeamColor.BLUE, 1, Pose.of(x, 3, 0), Twist.ZERO));
    for (int i = 0; i < 30; i++) {
      now += 0.1;
      parking.watch(
          new World(now, Field.DIVISION_A, Optional.empty(), ours, List.of(), game),
          0.09,
          id -> true);
    }
  }
}
