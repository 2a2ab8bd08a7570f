package org.pitchwork.system.vision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.referee.MatchStage;
import org.pitchwork.api.referee.RefereeCommand;
import org.pitchwork.api.referee.RefereeCommand.Kind;
import org.pitchwork.api.referee.RefereeMessage;
import org.pitchwork.api.referee.TeamInfo;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.vision.BallDetection;
import org.pitchwork.api.vision.CameraFrame;
import org.pitchwork.api.vision.RobotDetection;
import org.pitchwork.api.vision.VisionGeometry;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Field;
import org.pitchwork.api.world.GameState;
import org.pitchwork.api.world.GameState.Owner;
import org.pitchwork.api.world.GameState.Phase;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.api.world.World;
import org.pitchwork.geometry.Rotation;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.TeamLoop;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.system.Stack;

/** What a blue team makes of the referee and the cameras together. */
class GameStateTest {
  private static final double CYCLE = 0.05;

  private final List<Received<VisionPacket>> vision = new ArrayList<>();
  private final List<Received<RefereeMessage>> referee = new ArrayList<>();
  private double now;
  private final TeamLoop team =
      TeamLoop.builder(Setup.DEFAULT, Stack.plugins())
          .clock(() -> now)
          .vision(() -> vision)
          .referee(() -> referee)
          .radio(commands -> {})
          .build();
  private Optional<Vec2> ball = Optional.of(new Vec2(1, 0));
  private Optional<TeamColor> positiveHalf = Optional.empty();
  private OptionalDouble timeLeft = OptionalDouble.empty();
  private TeamInfo blue = TeamInfo.BLANK;
  private long counter;
  private CycleReport report;

  @AfterEach
  void closeTeam() {
    team.close();
  }

  @Test
  void aNormalStartBeginsWhatWasPreparedAndTheBallsMoveEndsIt() {
    give(RefereeCommand.of(Kind.PREPARE_KICKOFF, YELLOW));
    assertPhase(Phase.PREPARE_KICKOFF, Owner.THEM);
    give(RefereeCommand.NORMAL_START);
    give(RefereeCommand.NORMAL_START);
    moveBall(0.04, 0.5);
    assertPhase(Phase.KICKOFF, Owner.THEM);
    moveBall(0.03, 0.3);
    assertPhase(Phase.RUNNING, Owner.NEITHER);

    give(RefereeCommand.of(Kind.PREPARE_PENALTY, BLUE));
    give(RefereeCommand.NORMAL_START);
    assertPhase(Phase.PENALTY, Owner.US);
    moveBall(0.07, 0.3);
    assertPhase(Phase.PENALTY_RUNNING, Owner.US);
  }

  @Test
  void oneFrameOfAFalseBallAtTheKickerTakesNoFreeKick() {
    ball = Optional.of(new Vec2(0.1, 0));
    give(RefereeCommand.of(Kind.FREE_KICK, YELLOW));
    pass(0.5);

    moveBall(0.08, CYCLE);
    moveBall(-0.08, 0.5);

    assertPhase(Phase.FREE_KICK, Owner.THEM);
  }

  @Test
  void aFreeKickRunsOutByTheRefereesTimeOrElseByTheDivisions() {
    team.interlock().disarm();
    describe(Field.DIVISION_A);
    give(RefereeCommand.of(Kind.FREE_KICK, BLUE));
    pass(4.8);
    assertPhase(Phase.FREE_KICK, Owner.US);
    pass(0.3);
    assertPhase(Phase.RUNNING, Owner.NEITHER);

    timeLeft = OptionalDouble.of(1);
    give(RefereeCommand.of(Kind.FREE_KICK, BLUE));
    pass(1.1);
    assertPhase(Phase.RUNNING, Owner.NEITHER);
  }

  @Test
  void aTeamThatStartsJustAfterANormalStartKeepsAway() {
    give(RefereeCommand.NORMAL_START);

    assertPhase(Phase.FREE_KICK, Owner.THEM);
  }

  @Test
  void theRefereesSideTurnsTheWorldAndOnlyAPlacementHasATarget() {
    positiveHalf = Optional.of(BLUE);
    give(RefereeCommand.STOP);
    assertThat(world().game().placementTarget()).isEmpty();

    positiveHalf = Optional.empty();
    give(RefereeCommand.of(Kind.BALL_PLACEMENT, BLUE));

    assertThat(world().ball().orElseThrow().position().x()).isEqualTo(-1);
    assertThat(world().game().placementTarget()).contains(new Vec2(-2, -1));
  }

  @Test
  void cardsLimitTheRobotsUnlessTheRefereeStatesTheLimit() {
    blue = new TeamInfo("", 2, 5, 1, 3, List.of(20.0), 0, OptionalInt.empty());
    give(RefereeCommand.STOP);
    assertThat(world().game().us()).isEqualTo(new GameState.Squad(2, 5, 4));

    blue = new TeamInfo("", 2, 5, 1, 3, List.of(20.0), 0, OptionalInt.of(3));
    give(RefereeCommand.STOP);
    assertThat(world().game().us().allowedRobots()).isEqualTo(3);
  }

  @Test
  void warnsUntilGeometryArrivesAndThenTakesItsSize() {
    pass(10);
    assertThat(warning())
        .isEqualTo("vision has sent no geometry; assuming the field of Division B");

    describe(Field.DIVISION_A);
    pass(CYCLE);

    assertThat(warning()).isEmpty();
    assertThat(world().field().length()).isEqualTo(12);
  }

  @Test
  void warnsWhenTheRefereeFallsSilent() {
    give(RefereeCommand.HALT);
    pass(2.5);

    assertThat(warning()).startsWith("the referee is silent");
  }

  @Test
  void commandsGoOnWithNoBallFromTheStartAndWithAHiddenOne() {
    ball = Optional.empty();
    give(RefereeCommand.FORCE_START);
    pass(0.5);
    assertThat(world().ball()).isEmpty();
    assertThat(report.commands())
        .singleElement()
        .matches(it -> it.velocity().linear().length() > 0);

    ball = Optional.of(new Vec2(0.1, 0));
    pass(0.5);
    ball = Optional.empty();
    pass(2);
    assertThat(world().ball().orElseThrow().unseenFor()).isGreaterThan(1.9);
    assertThat(report.braking()).isEmpty();
    assertThat(report.intents()).containsKey(3);
  }

  @Test
  void aPacketThatAHaltHasOvertakenStartsNothingButARestartedControllerIsObeyed() {
    counter = 7;
    pass(1);
    give(RefereeCommand.HALT);
    referee.add(new Received<>(now, RefereeMessage.of(0.98, RefereeCommand.FORCE_START, 7)));
    pass(CYCLE);
    assertPhase(Phase.HALT, Owner.NEITHER);

    counter = 0;
    give(RefereeCommand.STOP);
    assertPhase(Phase.STOP, Owner.NEITHER);
  }

  private void give(RefereeCommand command) {
    var message =
        new RefereeMessage(
            now,
            MatchStage.FIRST_HALF,
            OptionalDouble.empty(),
            command,
            ++counter,
            now,
            Optional.empty(),
            timeLeft,
            Optional.of(new Vec2(2, 1)),
            positiveHalf,
            blue,
            TeamInfo.BLANK);
    referee.add(new Received<>(now, message));
    pass(CYCLE);
  }

  private void describe(Field field) {
    var geometry = new VisionGeometry(field, List.of(), Optional.empty());
    vision.add(new Received<>(now, VisionPacket.of(geometry)));
  }

  private void moveBall(double metres, double seconds) {
    ball = ball.map(position -> position.plus(new Vec2(metres, 0)));
    pass(seconds);
  }

  /** Robot 3 stands on the centre spot. */
  private void pass(double seconds) {
    var robot = new RobotDetection(BLUE, 3, Vec2.ZERO, Optional.of(Rotation.ZERO), 1);
    for (long left = Math.round(seconds / CYCLE); left > 0; left--) {
      now += CYCLE;
      List<BallDetection> balls = ball.stream().map(at -> new BallDetection(at, 1)).toList();
      var frame = new CameraFrame(0, Math.round(now / CYCLE), now, now, balls, List.of(robot));
      vision.add(new Received<>(now, VisionPacket.of(frame)));
      report = team.cycle();
      vision.clear();
      referee.clear();
    }
  }

  private World world() {
    return report.world().orElseThrow();
  }

  private String warning() {
    return report.stages().stream()
        .filter(stage -> stage.slot().equals("world"))
        .findFirst()
        .orElseThrow()
        .status()
        .reason();
  }

  private void assertPhase(Phase phase, Owner owner) {
    assertThat(world().game())
        .extracting(GameState::phase, GameState::owner)
        .containsExactly(phase, owner);
  }
}
