package org.pitchwork.soccer.roles;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.soccer.StillTeam;

class RolesTest {
  private final StillTeam team = new StillTeam();
  private final Roles roles = new Roles(team.situation);

  @Test
  void theSumOfArrivalTimesDecidesAndNotEachRoleInTurn() {
    team.our(3, 0.1, 0).our(15, -0.4, 3);

    assertThat(assign(at("a", -0.4, 1.4), at("b", 0.5, -2))).containsExactly(15, 3);
  }

  @Test
  void theLastRolesGoWithoutWhenRobotsAreShort() {
    team.our(7, 2, 2);

    assertThat(assign(at("first", -4, 0), at("second", 2, 2))).containsExactly(7, -1);
  }

  @Test
  void aRoleChangesHandsOnlyForAClearGain() {
    team.our(1, 1, 0).our(2, -1.1, 0);
    assertThat(assign(at("a", 0, 0))).containsExactly(1);

    team.after(5).our(2, -0.8, 0);
    assertThat(assign(at("a", 0, 0))).containsExactly(1);

    team.after(5).our(2, -0.1, 0);
    assertThat(assign(at("a", 0, 0))).containsExactly(2);
  }

  @Test
  void aNewRoleIsNotTakenAwayAtOnce() {
    team.our(1, 2, 0).our(2, -3, 0);
    assign(at("a", 0, 0));

    team.after(0.2).our(2, 0, 0);

    assertThat(assign(at("a", 0, 0))).containsExactly(1);
  }

  @Test
  void aRoleThatNoRobotMayTakeStaysEmpty() {
    team.our(1, 0, 0);

    assertThat(assign(new Claim("keeper", 1, robot -> Double.POSITIVE_INFINITY, 1)))
        .containsExactly(-1);
  }

  private Claim at(String title, double x, double y) {
    return new Claim(title, 1, robot -> team.situation.arrival(robot, new Vec2(x, y)), 1);
  }

  private List<Integer> assign(Claim... claims) {
    roles.open();
    List.of(claims).forEach(roles::claim);
    roles.assign();
    roles.open();
    return List.of(claims).stream().map(claim -> roles.claim(claim).orElse(-1)).toList();
  }
}
