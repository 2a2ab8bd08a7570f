package org.pitchwork.soccer.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.BallModel;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.StillTeam;

class RatingsTest {
  private final StillTeam team = new StillTeam();

  @Test
  void aShotGoesToTheSideThatTheKeeperLeavesOpen() {
    Shot empty = Shots.from(team.situation, new Vec2(2.5, 0));
    Shot kept = Shots.from(team.their(0, 4.2, 0.15).situation, new Vec2(2.5, 0));

    assertThat(empty.target().y()).isCloseTo(0, within(1e-9));
    assertThat(kept.target().y()).isBetween(-0.45, -0.15);
    assertThat(kept.rating()).isPositive().isLessThan(empty.rating());
  }

  @Test
  void aShotGoesPastATeamMate() {
    team.our(1, 2.4, 0).our(2, 3.2, 0.05);
    Robot shooter = team.world().our(1).orElseThrow();

    Shot shot = Shots.by(team.situation, shooter, new Vec2(2.5, 0), Double.NaN);

    assertThat(shot.target().y()).isBetween(-0.45, -0.25);
  }

  @Test
  void anOpponentAtTheBallHidesTheWholeGoal() {
    assertThat(Shots.from(team.their(1, 2.7, 0).situation, new Vec2(2.5, 0)).rating()).isZero();
  }

  @Test
  void ofTwoLikeGapsTheOneAimedAtIsKept() {
    team.their(0, 4.2, 0.01);

    assertThat(Shots.from(team.situation, new Vec2(2.5, 0), 0.3).target().y()).isPositive();
    assertThat(Shots.from(team.situation, new Vec2(2.5, 0), -0.3).target().y()).isNegative();
  }

  @Test
  void aBlockedLaneIsOpenToAChip() {
    var to = new Vec2(3, 0);
    assertThat(safety(to, false)).isEqualTo(1);

    team.their(1, 0.6, 0);

    assertThat(safety(to, false)).isZero();
    assertThat(safety(to, true)).isPositive();
  }

  @Test
  void aPassArrivesAtTheSpeedAskedForOnAnyCarpet() {
    for (BallModel carpet :
        new BallModel[] {BallModel.TYPICAL, new BallModel(10, 0.7, 0.69, 0.6, 0.4)}) {
      for (double distance : new double[] {0.2, 1, 4}) {
        Ball ball =
            Kicks.launched(carpet, Vec2.ZERO, new Vec2(1, 0), Kicks.arriving(carpet, distance, 2));

        assertThat(ball.after(ball.timeToTravel(distance)).speed()).isCloseTo(2, within(1e-6));
      }
    }
  }

  @Test
  void aChipFirstLandsAtTheDistanceAskedFor() {
    Ball ball = Kicks.launched(BallModel.TYPICAL, Vec2.ZERO, new Vec2(0, 1), Kicks.landing(2));

    assertThat(ball.after(ball.timeToLand()).position().y()).isCloseTo(2, within(1e-6));
  }

  private double safety(Vec2 to, boolean chip) {
    return PassRating.safety(
        team.situation, PassRating.ballOf(team.situation, Vec2.ZERO, to, chip), to);
  }
}
