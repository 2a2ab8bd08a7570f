package org.pitchwork.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.referee.RefereeCommand.FORCE_START;
import static org.pitchwork.api.referee.RefereeCommand.HALT;
import static org.pitchwork.api.referee.RefereeCommand.NORMAL_START;
import static org.pitchwork.api.referee.RefereeCommand.STOP;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.stage.Source;
import org.pitchwork.api.world.Robot;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.referee.Bulletin;
import org.pitchwork.sim.referee.Call;
import org.pitchwork.sim.referee.Referee;
import org.pitchwork.sim.settings.Division;
import org.pitchwork.sim.settings.SimSettings;

/** What the teams are told, and may ask for, is as with the league's game controller. */
class ControllerTest {
  private Drill drill = Drill.refereed();
  private final Source<Bulletin> packets = drill.sim.openBulletins();

  @Test
  void actionTimeIsInEveryPacketAndRunsBelowZero() {
    referee().startMatch(BLUE);
    assertThat(drill.message().actionTimeLeft()).hasValue(0);

    drill.runUntil(
        5, () -> drill.message().command().kind() == RefereeCommand.Kind.PREPARE_KICKOFF);
    drill.run(1);
    assertThat(drill.message().actionTimeLeft()).hasValue(10);
    assertThat(drill.message().next()).contains(NORMAL_START);

    await(NORMAL_START, 5);
    drill.run(11);
    assertThat(drill.message().actionTimeLeft().orElseThrow()).isBetween(-1.1, -0.9);
  }

  @Test
  void goalIsToldAfterAWhileWithOnePacketOfItsOwn() {
    drill.give(FORCE_START);
    drill.robot(BLUE, 1, 3, 0, 0).withBall().kicks(Kick.flat(6));
    drill.runUntilCall(1);
    packets.poll();

    drill.run(0.55);
    assertThat(told())
        .isNotEmpty()
        .allMatch(it -> it.message().command().equals(FORCE_START) && it.events().isEmpty())
        .allMatch(it -> it.message().blue().score() == 0);

    drill.run(0.2);
    List<Bulletin> after = told().stream().filter(it -> it.message().counter() > 1).toList();
    assertThat(after.get(0).message().command())
        .isEqualTo(RefereeCommand.of(RefereeCommand.Kind.GOAL, BLUE));
    assertThat(after.get(0).message().counter()).isEqualTo(2);
    assertThat(after.subList(1, after.size()))
        .isNotEmpty()
        .allMatch(it -> it.message().command().equals(STOP) && it.message().counter() == 3)
        .allMatch(it -> it.events().get(0).kind() == Call.Kind.GOAL);

    await(NORMAL_START, 30);
    assertThat(told()).last().matches(it -> it.events().isEmpty());
  }

  @Test
  void everyPlacementsEventIsInAPacketBeforeTheKick() {
    var kick = RefereeCommand.of(RefereeCommand.Kind.FREE_KICK, BLUE);
    drill.robot(BLUE, 1, -0.3, 0, 0);
    for (int i = 0; i < 100; i++) {
      referee().orderPlacement(BLUE, Vec2.ZERO, kick);
      await(kick, 3);

      assertThat(told()).anyMatch(it -> !it.events().isEmpty());
    }
  }

  @Test
  void robotsMayMoveInTheHalfTimeBreak() {
    drill = new Drill(Division.B, SimSettings.clean().with(SimSettings.HALF, 1));
    Drill.Puppet robot = drill.robot(BLUE, 1, -2, 1, 0);
    referee().startMatch(BLUE);
    drill.runUntil(10, () -> drill.message().stage() == MatchStage.HALF_TIME);
    robot.drives(0.3, 0, 0);

    drill.runUntil(4, () -> drill.message().stage() != MatchStage.HALF_TIME);

    assertThat(drill.calls()).isEmpty();
  }

  @Test
  void keeperChangesOnlyWhileTheGameIsStopped() {
    drill.give(FORCE_START);
    assertThat(referee().askForKeeper(BLUE, 3)).isPresent();
    drill.give(RefereeCommand.of(RefereeCommand.Kind.PREPARE_PENALTY, YELLOW));
    assertThat(referee().askForKeeper(BLUE, 3)).isPresent();
    drill.give(STOP);
    assertThat(referee().askForKeeper(BLUE, 16)).isPresent();

    assertThat(referee().askForKeeper(BLUE, 3)).isEmpty();
    assertThat(drill.message().blue().keeper()).isEqualTo(3);
  }

  @Test
  void substitutionHaltsTheNextStoppageAndChangesTheRobotThatWaits() {
    Lineup.of(Division.B, BLUE, YELLOW).forEach(drill.sim::place);
    drill.robot(BLUE, 2, -0.6, -3.1, 0);
    drill.give(FORCE_START);
    referee().wishSubstitution(BLUE, true);
    drill.run(1);
    assertThat(told()).last().matches(it -> it.blue().wantsSubstitution());

    drill.ball(1, 2.9, 0, 1);
    await(HALT, 2);
    drill.run(0.1);
    Bulletin.Standing during = told().stream().reduce((a, b) -> b).orElseThrow().blue();
    assertThat(during.substitutionTimeLeft()).isBetween(19.0, 20.0);
    assertThat(during.substitutionsLeft()).isEqualTo(4);

    await(STOP, 6);
    assertThat(drill.sim.truth().robots(BLUE))
        .extracting(Robot::id)
        .containsExactly(0, 1, 3, 4, 5, 6);
    assertThat(drill.message().next()).contains(FORCE_START);
    drill.run(0.1);
    assertThat(told()).last().matches(it -> !it.blue().wantsSubstitution());
  }

  @Test
  void sixthSubstitutionInAHalfIsAFoulAndACorner() {
    for (int i = 0; i < 6; i++) {
      drill.give(FORCE_START);
      drill.ball(1, 2.9, 0, 1);
      referee().wishSubstitution(BLUE, true);
      await(HALT, 2);
      referee().wishSubstitution(BLUE, false);
      await(STOP, 0.1);
    }

    assertThat(drill.calls()).containsOnlyOnce("too-many-substitutions BLUE");
    assertThat(drill.message().next())
        .contains(RefereeCommand.of(RefereeCommand.Kind.FREE_KICK, YELLOW));
    assertThat(drill.message().designatedPosition()).contains(new Vec2(-4.3, 2.8));
  }

  @Test
  void opponentMayPlayOnAgainstTooManyRobots() {
    Lineup.of(Division.B, BLUE, YELLOW).forEach(drill.sim::place);
    drill.give(FORCE_START);
    referee().showCard(BLUE, false);
    referee().setAdvantage(YELLOW, true);
    keepTheBallMoving(12);
    assertThat(drill.calls()).containsExactly("yellow-card BLUE");

    referee().setAdvantage(YELLOW, false);
    drill.run(1);

    assertThat(drill.calls()).endsWith("too-many-robots BLUE");
    assertThat(drill.sim.truth().robots(BLUE)).hasSize(5);
  }

  @Test
  void robotInDivisionAsSubstitutionAreaIsNotCounted() {
    drill = new Drill(Division.A, SimSettings.clean());
    referee().setAutomatic(true);
    Lineup.of(Division.A, BLUE, YELLOW).forEach(drill.sim::place);
    drill.robot(BLUE, 4, -6.45, 3, 0);
    drill.give(FORCE_START);
    referee().showCard(BLUE, false);
    keepTheBallMoving(12);
    drill.robot(BLUE, 1, 3, 0, 0).withBall().kicks(Kick.flat(6));
    drill.runUntilCall(2);

    assertThat(drill.calls()).containsExactly("yellow-card BLUE", "goal BLUE");
    assertThat(drill.sim.truth().robots(BLUE)).hasSize(11);
  }

  private void keepTheBallMoving(int seconds) {
    for (int i = 0; i < seconds; i++) {
      drill.ball(1, i % 2, 0, 0);
      drill.run(1);
    }
  }

  private void await(RefereeCommand command, double most) {
    drill.runUntil(most, () -> drill.message().command().equals(command));
  }

  private List<Bulletin> told() {
    return packets.poll().stream().map(Received::message).toList();
  }

  private Referee referee() {
    return drill.sim.referee();
  }
}
