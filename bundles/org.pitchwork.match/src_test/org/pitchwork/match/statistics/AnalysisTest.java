package org.pitchwork.match.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.drive.WheelSpeeds;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.radio.RobotCommand;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.match.Match;
import org.pitchwork.match.report.MatchPage;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;

class AnalysisTest {
  private final Match match = new Match(Division.B, SimSettings.clean(), 1);
  private final Analysis analysis = match.statistics().analysis();

  /** Blue 1 takes a free kick along y = 0, and blue 2, half a turn round, shoots it back. */
  @BeforeEach
  void freeKick() {
    match.referee().setAutomatic(true);
    match.referee().setPositiveHalf(BLUE);
    match.simulator().place(new Robot(BLUE, 1, Pose.of(-2.1, 0, 0), Twist.ZERO));
    match.simulator().place(new Robot(BLUE, 2, Pose.of(0, 0, Math.PI - 0.09), Twist.ZERO));
    match.simulator().place(Ball.restingAt(new Vec2(-2, 0)));
    match.referee().give(RefereeCommand.of(RefereeCommand.Kind.FREE_KICK, BLUE));
    match.advance(0.5);
  }

  private void play() {
    for (int i = 0; i < 150; i++) {
      match.simulator().radio(BLUE).send(List.of(kick(1, 3), kick(2, 6)));
      match.step();
      if (i == 10) {
        match.simulator().remove(BLUE, 1);
      }
    }
  }

  private static RobotCommand kick(int id, double speed) {
    return new RobotCommand(id, Twist.ZERO, WheelSpeeds.of(), Optional.of(Kick.flat(speed)), 0);
  }

  @Test
  void goalComesWithItsKicksAndItsRestart() {
    play();

    Analysis.Goal goal = analysis.goals().get(0);
    assertThat(goal.move())
        .extracting(Stroke::kind)
        .containsExactly(Stroke.Kind.PASS, Stroke.Kind.SHOT);
    assertThat(goal.move())
        .extracting(Stroke::outcome)
        .containsExactly(Stroke.Outcome.ARRIVED, Stroke.Outcome.GOAL);
    assertThat(goal.restart().orElseThrow().kind()).isEqualTo("free-kick");
    assertThat(analysis.firstKick(analysis.restarts().get(0))).contains(goal.move().get(0));
    assertThat(analysis.possession(BLUE)).isOne();
  }

  @Test
  void shotAtTheKeeperIsSavedAndTheBallIsTheirs() {
    match.simulator().place(new Robot(YELLOW, 0, Pose.of(-4.2, 0.33, 0), Twist.ZERO));
    play();

    assertThat(analysis.goals()).isEmpty();
    assertThat(analysis.strokes().get(1).outcome()).isEqualTo(Stroke.Outcome.SAVED);
    assertThat(analysis.possession(YELLOW)).isBetween(0.2, 0.5);
  }

  @Test
  void pageKeepsNamesAsTextAndOpensTheGoal() {
    match.referee().setName(BLUE, "<script>");
    play();

    assertThat(MatchPage.of(match, Optional.of(Path.of("it's; rm.log"))))
        .contains("&lt;script&gt; 1 : 0 Yellow", "goal by blue", "<svg")
        .contains("--replay &#39;it&#39;\\&#39;&#39;s; rm.log&#39; --at 0.0")
        .doesNotContain("<script", "NaN");
  }
}
