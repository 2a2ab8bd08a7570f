package org.pitchwork.soccer.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Field;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.StillTeam;

class DefenceTest {
  private static final Vec2 WING = new Vec2(-2.5, 2.4);

  private final StillTeam team = new StillTeam().ball(Ball.restingAt(WING)).their(1, -2.3, 2.5);
  private final Threats threats = new Threats(team.situation);

  @Test
  void theFarReceiverIsAWorseThreatThanOneInMidfieldAndThePasserIsNone() {
    team.their(2, -1, 1).their(3, -3.3, -1.5).their(0, 4.2, 0);
    assertThat(threats.ranked()).extracting(Threats.Threat::id).containsExactly(3, 2);
  }

  @Test
  void anOpponentThatRunsInOutranksANearerOneThatStands() {
    team.their(2, -1.6, -1).their(3, new Vec2(-1, 0), new Vec2(-2.5, 0));
    assertThat(threats.ranked()).extracting(Threats.Threat::id).containsExactly(3, 2);
  }

  @Test
  void duringTheirPassTheReceiverIsMarkedWhereItWillShoot() {
    team.their(2, -2.5, -1.1).their(3, -3.3, -0.3);
    assertThat(threats.ranked()).extracting(Threats.Threat::id).containsExactly(3, 2);
    team.after(0.1).ball(Ball.restingAt(new Vec2(-2.5, 1.5)).kicked(new Vec2(0, -5), 0));
    assertThat(threats.ranked()).extracting(Threats.Threat::id).containsExactly(2, 3);
    assertThat(threats.ranked().get(0).position().distanceTo(new Vec2(-2.5, -1.1))).isLessThan(0.1);
  }

  @Test
  void theirPassIsNotOursUntilItHasBeenCutOff() {
    var possession = new Possession(team.our(1, -1, 0).their(2, -2.5, -2.5).situation);
    assertThat(possession.isOurs(true)).isFalse();
    team.after(1)
        .our(1, -2.5, 0.5)
        .ball(Ball.restingAt(new Vec2(-2.5, 1.5)).kicked(new Vec2(0, -4), 0));
    assertThat(possession.isOurs(true)).isFalse();
    team.after(1).ball(Ball.restingAt(new Vec2(-2.4, 0.5)));
    assertThat(possession.isOurs(true)).isTrue();
  }

  @Test
  void aMarkerStandsOutsideOurAreaWhereverItsOpponentIs() {
    var random = new SplittableRandom(1);
    for (int i = 0; i < 500; i++) {
      var opponent = new Vec2(random.nextDouble(-4.8, 4.8), random.nextDouble(-3.3, 3.3));
      Vec2 spot = GoalCover.markingSpot(team.situation, opponent, 0.3);
      assertThat(Field.DIVISION_B.ourDefenseArea().distanceTo(spot))
          .as("opponent at %s", opponent)
          .isGreaterThan(0.09);
    }
  }
}
