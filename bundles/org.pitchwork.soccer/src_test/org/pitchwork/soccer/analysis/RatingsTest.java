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
    Shot empty = shot(Double.NaN);
    team.their(0, 4.2, 0.15);
    Shot kept = shot(Double.NaN);

    assertThat(empty.target().y()).isCloseTo(0, within(1e-9));
    assertThat(kept.target().y()).isBetween(-0.45, -0.15);
    assertThat(kept.rating()).isPositive().isLessThan(empty.rating());
  }

  @Test
  void aKeeperThatMovesLeavesLittleOfALongOrForeseenShot() {
    team.their(0, 4.1, 0);
    double near = Shots.from(team.situation, new Vec2(2.9, 0), 0).glance().rating();
    assertThat(near).isGreaterThan(0.6);
    assertThat(Shots.from(team.situation, new Vec2(1, 0), 0).glance().rating()).isLessThan(0.05);
    team.their(0, 4.2, 0.4);
    var farPost = new Vec2(3, -1.5);
    assertThat(Shots.from(team.situation, farPost, 1.5).glance().rating())
        .isLessThan(Shots.from(team.situation, farPost, 0.2).glance().rating() - 0.2);
  }

  @Test
  void aShotGoesPastATeamMate() {
    team.our(1, 2.4, 0).our(2, 3.2, 0.05);
    Robot shooter = team.world().our(1).orElseThrow();

    Shot shot =
        Shots.by(team.situation, new Stance(shooter, new Vec2(2.5, 0), 0, new Vec2(1, 0), false))
            .best(Double.NaN);

    assertThat(shot.target().y()).isBetween(-0.45, -0.25);
  }

  @Test
  void anOpponentAtTheBallHidesTheWholeGoal() {
    team.their(1, 2.7, 0);
    assertThat(shot(Double.NaN).rating()).isLessThan(0.01);
  }

  @Test
  void ofTwoLikeGapsTheOneAimedAtIsKept() {
    team.their(0, 4.2, 0.01);

    assertThat(shot(0.3).target().y()).isPositive();
    assertThat(shot(-0.3).target().y()).isNegative();
  }

  @Test
  void aBlockedLaneIsOpenToAChip() {
    var to = new Vec2(3, 0);
    assertThat(safety(to, false)).isGreaterThan(0.95);

    team.their(1, 0.6, 0);

    assertThat(safety(to, false)).isLessThan(0.05);
    assertThat(safety(to, true)).isGreaterThan(0.5);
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
        team.situation, PassRating.ballOf(team.situation, Vec2.ZERO, to, 2.6, chip), to, 0);
  }

  private Shot shot(double formerAim) {
    return Shots.from(team.situation, new Vec2(2.5, 0), 0).best(formerAim);
  }
}
