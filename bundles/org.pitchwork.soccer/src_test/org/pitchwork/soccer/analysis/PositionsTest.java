package org.pitchwork.soccer.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.StillTeam;

class PositionsTest {
  private static final Field FIELD = Field.DIVISION_B;

  @Test
  void aWallStandsOutsideTheDefenseAreaWhereverTheBallIs() {
    var random = new SplittableRandom(1);
    for (int i = 0; i < 500; i++) {
      var ball = new Vec2(random.nextDouble(-4.8, 4.8), random.nextDouble(-3.3, 3.3));
      for (int index = 0; index < 3; index++) {
        Vec2 spot = GoalCover.wallSpot(FIELD, 0.09, ball, 0.2 * (index - 1));

        assertThat(FIELD.ourDefenseArea().distanceTo(spot))
            .as("ball at %s", ball)
            .isBetween(0.09, 0.25);
      }
    }
  }

  @Test
  void aRobotBesideTheBallsWayMeetsItThereAndOneBehindItMuchLater() {
    var team =
        new StillTeam()
            .our(1, 2, 0.3)
            .our(2, -1, 0)
            .ball(Ball.restingAt(Vec2.ZERO).kicked(new Vec2(3, 0), 0));

    Interception beside = team.situation.race().interception(team.world().ours().get(0));
    Interception behind = team.situation.race().interception(team.world().ours().get(1));

    assertThat(beside.point().x()).isBetween(1.5, 2.1);
    assertThat(behind.time()).isGreaterThan(beside.time() + 1);
  }

  @Test
  void aChipIsNotMetWhileItIsOverhead() {
    var team =
        new StillTeam().our(1, 0.9, 0).ball(Ball.restingAt(Vec2.ZERO).kicked(new Vec2(3, 0), 3));

    assertThat(team.situation.race().interception(team.world().ours().get(0)).point().x())
        .isGreaterThan(1.4);
  }

  @Test
  void aBallIsDrawnOutOfAGoalByItsMouthAndOffAWallSquarely() {
    assertThat(Walls.wayOut(FIELD, new Vec2(4.65, 0)).x()).isLessThan(-0.9);
    assertThat(Walls.wayOut(FIELD, new Vec2(1, 3.27)).y()).isLessThan(-0.99);
  }
}
