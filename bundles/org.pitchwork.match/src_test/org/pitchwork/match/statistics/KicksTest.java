package org.pitchwork.match.statistics;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.geometry.Twist;
import org.pitchwork.match.scenario.Situation;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.sim.settings.SimSettings;

class KicksTest {
  /** Blue 1 faces +x, with the ball at its kicker. */
  private static Situation kicker(double y) {
    return new Situation()
        .simulator(SimSettings.clean())
        .automaticReferee()
        .robot(BLUE, 1, 0.9, y, 0)
        .ball(0.997, y)
        .command("force-start");
  }

  @Test
  void passArrivesWhenATeamMateTouchesItFirst() {
    assertThat(counts(kicker(2).robot(BLUE, 2, 3, 2, PI), Kick.flat(3)))
        .containsExactly("passes BLUE", "passes-arrived BLUE");
  }

  @Test
  void interceptedPassFails() {
    assertThat(counts(kicker(2).robot(BLUE, 2, 3, 2, PI).robot(YELLOW, 1, 2, 2, PI), Kick.flat(3)))
        .containsExactly("passes BLUE");
  }

  @Test
  void passThatMissesAndGoesOutFails() {
    assertThat(counts(kicker(2).robot(BLUE, 2, 3, 2.5, PI), Kick.flat(4)))
        .containsExactly("passes BLUE");
  }

  @Test
  void kickToNobodyIsNoPass() {
    assertThat(counts(kicker(2).robot(BLUE, 2, 3, -1, PI), Kick.flat(4)))
        .containsExactly("other-kicks BLUE");
  }

  @Test
  void hardKickAtTheGoalIsAShotEvenPastATeamMate() {
    assertThat(counts(kicker(0).robot(BLUE, 2, 3, 0.3, PI), Kick.flat(6)))
        .containsExactly("shots BLUE", "goals BLUE");
  }

  @Test
  void foulsAreCounted() {
    assertThat(counts(kicker(0), Kick.flat(7)))
        .containsExactlyInAnyOrder("shots BLUE", "fouls BLUE");
  }

  @Test
  void lackOfProgressIsAStallForBoth() {
    assertThat(counts(kicker(0).within(11))).containsExactly("stalls BLUE", "stalls YELLOW");
  }

  private static List<String> counts(Situation situation, Kick kick) {
    var command = new RobotCommand(1, Twist.ZERO, WheelSpeeds.of(), Optional.of(kick), 0);
    return counts(
        situation.at(0.1, match -> match.simulator().radio(BLUE).send(List.of(command))).within(2));
  }

  private static List<String> counts(Situation situation) {
    return situation.run(Plugins.of(List.of())).match().statistics().events().stream()
        .map(event -> event.count().word() + " " + event.team())
        .toList();
  }
}
