package org.pitchwork.system.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Contest;
import org.pitchwork.match.Match;
import org.pitchwork.match.watch.LoggedMatch;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.system.Stack;

/** What the referee makes of a noisy recording is what it made of the truth. */
class JudgingByVisionTest {
  private final Path log;
  private final Match match = new Match(Division.B, Settings.defaults(), 5);
  private final Map<TeamColor, List<RobotCommand>> orders = new EnumMap<>(TeamColor.class);

  JudgingByVisionTest(@TempDir Path folder) {
    log = folder.resolve("match.log");
    match.record(log);
    match.referee().setAutomatic(true);
  }

  @Test
  void goal() {
    shoot(2, 0.2, 0, Kick.flat(6));
    assertJudgedAlike(1.5, "goal BLUE");
  }

  @Test
  void chippedGoalIsInvalid() {
    shoot(2, 0.1, 0, Kick.chipped(3.5));
    assertJudgedAlike(2.5, "invalid-goal BLUE");
  }

  @Test
  void kickThatIsTooFast() {
    shoot(-3, 2, 0, Kick.flat(7));
    assertJudgedAlike(0.8, "ball-too-fast BLUE");
  }

  @Test
  void kickJustWithinTheLimit() {
    shoot(-3, 2, 0, Kick.flat(6.3));
    assertJudgedAlike(0.8);
  }

  @Test
  void outOffAnOpponent() {
    put(YELLOW, 2, 2, 2.11, 0);
    shoot(0, 2.2, 0, Kick.flat(5));
    assertJudgedAlike(2, "out-over-touch-line YELLOW");
  }

  @Test
  void outJustPastAnOpponent() {
    put(YELLOW, 2, 1.16, 2.2, 0);
    shoot(1, 1, Math.PI / 2, Kick.flat(5));
    assertJudgedAlike(1.5, "out-over-touch-line BLUE");
  }

  @Test
  void chipOverTheBoards() {
    shoot(1, 2, Math.PI / 2, Kick.chipped(4.5));
    assertJudgedAlike(1.5, "out-over-touch-line BLUE", "boundary-crossing BLUE");
  }

  @Test
  void dribbleThatIsTooLong() {
    start(-2, 1, 0);
    orders.put(
        BLUE,
        List.of(new RobotCommand(1, Twist.of(0.8, 0, 0), WheelSpeeds.of(), Optional.empty(), 1)));
    assertJudgedAlike(2, "dribbled-too-far BLUE");
  }

  @Test
  void crash() {
    put(YELLOW, 2, -1, 1, 0);
    start(2, -2, 0);
    put(BLUE, 3, -3, 1, 0);
    orders.put(
        BLUE,
        List.of(new RobotCommand(3, Twist.of(2.2, 0, 0), WheelSpeeds.of(), Optional.empty(), 0)));
    assertJudgedAlike(1.25, "crash BLUE");
  }

  @Test
  void noiseIsNoMotionInHalt() {
    match.lineUp().referee().give(RefereeCommand.HALT);
    assertJudgedAlike(5);
  }

  private void shoot(double x, double y, double heading, Kick kick) {
    start(x, y, heading);
    orders.put(
        BLUE, List.of(new RobotCommand(1, Twist.ZERO, WheelSpeeds.of(), Optional.of(kick), 0)));
  }

  private void start(double x, double y, double heading) {
    put(BLUE, 1, x, y, heading);
    match.simulator().place(Ball.restingAt(Pose.of(x, y, heading).toField(new Vec2(0.0975, 0))));
    match.referee().give(RefereeCommand.FORCE_START);
    match.play(0.5);
  }

  private void put(TeamColor team, int id, double x, double y, double heading) {
    match.simulator().place(new Robot(team, id, Pose.of(x, y, heading), Twist.ZERO));
  }

  private void assertJudgedAlike(double seconds, String... calls) {
    for (double end = match.time() + seconds; match.time() < end; match.step()) {
      orders.forEach((team, commands) -> match.simulator().radio(team).send(commands));
    }
    match.close();
    assertThat(words(match)).as("by the truth").containsExactly(calls);

    try (var judged = new LoggedMatch(log, Optional.empty(), Stack.plugins())) {
      while (!judged.isOverBy(Double.POSITIVE_INFINITY)) {
        judged.step();
      }
      assertThat(words(judged)).as("by vision").containsExactly(calls);
      assertThat(judged.statistics().counts(BLUE)).isEqualTo(match.statistics().counts(BLUE));
      for (int i = 0; i < calls.length; i++) {
        assertThat(judged.referee().calls().get(i).time())
            .isCloseTo(match.referee().calls().get(i).time(), within(0.15));
      }
    }
  }

  private static List<String> words(Contest contest) {
    return contest.referee().calls().stream()
        .map(call -> call.kind().word() + " " + call.team().orElseThrow())
        .toList();
  }
}
