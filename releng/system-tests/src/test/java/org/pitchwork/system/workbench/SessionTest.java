package org.pitchwork.system.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.calibration.Findings;
import org.pitchwork.calibration.fit.Figure;
import org.pitchwork.calibration.fit.Reading;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.geometry.Pose;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.runtime.plugins.Plugins;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.KickerKeys;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;
import org.pitchwork.sim.Simulator;
import org.pitchwork.system.Await;
import org.pitchwork.system.Stack;
import org.pitchwork.ui.session.History;
import org.pitchwork.ui.session.Mode;
import org.pitchwork.ui.session.Session;
import org.pitchwork.ui.session.SetupFile;
import org.pitchwork.ui.session.Snapshot;
import org.pitchwork.ui.session.Stagehand;
import org.pitchwork.ui.session.TimeCursor;

class SessionTest {
  @TempDir Path folder;
  private Session session;
  private TimeCursor cursor;

  @BeforeEach
  void open() {
    Plugins plugins = Stack.plugins();
    session =
        new Session(
            SetupFile.orNew(folder.resolve("team.toml"), plugins),
            plugins,
            folder.resolve("recordings"));
    cursor = session.cursor();
  }

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void whatACalibrationFoundGoesIntoTheSetupAtOnce() {
    var found =
        new Findings(
            0,
            90,
            List.of(Figure.KICK_GAIN),
            Map.of(Figure.KICK_GAIN, new Reading(0.87, 9, false)),
            List.of(),
            Optional.empty());
    session.adopt(found);
    assertThat(session.hasAdopted(found)).isTrue();
    assertThat(session.setup().setup().kicker())
        .isEqualTo(Settings.defaults().with(KickerKeys.KICK_GAIN, 0.87));
    assertThat(session.setup().path()).content().startsWith(SetupFile.FIRST_TEXT);
  }

  @Test
  void cyclesGoOnWhileAViewerIsStuck() {
    simulate();
    History history = cursor.history();
    cursor.play();
    synchronized (cursor) {
      synchronized (session.watch()) {
        synchronized (session.switches()) {
          double stuckAt = history.latest().time();
          Await.until(() -> history.latest().time() > stuckAt + 0.2);
        }
      }
    }
    assertThat(history.latest().reports()).hasSize(2);
  }

  @Test
  void aStepPlaysOneFrameAndStepsBackShowThePastAgain() {
    Snapshot first = simulate();
    cursor.step(true);
    Snapshot second = shown(now -> now.time() > first.time());
    assertThat(second.time() - first.time()).isCloseTo(Simulator.FRAME, within(1e-6));

    cursor.step(false);
    assertThat(cursor.refresh().time()).isEqualTo(first.time());
    cursor.play();
    shown(now -> cursor.isFollowing() && now.time() > second.time());
  }

  @Test
  void aHoldFromTheControlThreadPausesAtThatCycle() {
    simulate();
    var heldAt = new CompletableFuture<Double>();
    session.onControlThread(
        backstage ->
            backstage
                .match()
                .orElseThrow()
                .onCycle(
                    (team, report) -> {
                      if (report.time() > 0.5 && heldAt.complete(report.time())) {
                        session.hold();
                      }
                    }));
    cursor.setSpeed(8);
    cursor.play();
    Await.until(heldAt::isDone);
    var time = new CompletableFuture<Double>();
    session.onControlThread(backstage -> time.complete(backstage.match().orElseThrow().time()));
    assertThat(time.join()).isCloseTo(heldAt.join(), within(1e-6));
  }

  @Test
  void anEmergencyStopOutlastsANewMatch() {
    session.switches().emergencyStop();
    simulate();
    assertThat(cursor.shown().reports().values())
        .hasSize(2)
        .allMatch(report -> report.braking().equals(Optional.of("emergency stop")));
    session.switches().release();
    cursor.play();
    shown(now -> now.reports().values().stream().allMatch(report -> report.braking().isEmpty()));
  }

  @Test
  void aRobotOfEitherHalfGoesWhereItIsSentAndTheSituationCanBeSaved() {
    Robot robot =
        simulate().robots().stream()
            .filter(one -> one.team() == TeamColor.YELLOW && one.id() == 1)
            .findFirst()
            .orElseThrow();
    var hand = new Stagehand(session);
    var target = new Vec2(2.5, 2.2);
    hand.setAutomaticReferee(false);
    hand.put(robot, Pose.of(2.5, 1.7, 0));
    hand.putBall(new Vec2(-99, 1), Vec2.ZERO, false);
    hand.send(robot, target);
    cursor.setSpeed(4);
    cursor.play();
    shown(
        now ->
            now.robots().stream()
                .anyMatch(
                    one ->
                        one.team() == TeamColor.YELLOW
                            && one.id() == 1
                            && one.position().distanceTo(target) < 0.05));

    Path file = folder.resolve("saved.toml");
    hand.saveScenario(file);
    Await.until(() -> Files.exists(file));
    History before = cursor.history();
    session.openScenario(file);
    Snapshot opened = shown(now -> cursor.history() != before && now.ball().isPresent());
    assertThat(opened.ball().orElseThrow().position().x()).isBetween(-4.8, -4.5);
    assertThat(opened.robots()).hasSize(12);
  }

  @Test
  void aTeamThatCannotStartSaysWhyAndStartsOnceItsSetupIsMended() {
    session.setup().set(List.of(), SetupKeys.TREE, "missing.xml");
    session.simulate(() -> Setup.DEFAULT);
    Await.until(() -> session.trouble().isPresent());
    assertThat(session.trouble().orElseThrow()).contains("missing.xml", "no such file");
    session.setup().unset(List.of(), SetupKeys.TREE);
    shown(now -> now.robots().size() == 12);
  }

  @Test
  void aSetupWhosePluginHasGoneOpensAndRunsNothingUntilAnotherIsChosen() throws IOException {
    session.close();
    Plugins plugins = session.plugins();
    Path file =
        Files.writeString(folder.resolve("team.toml"), "[planner]\nuse = 'roomy'\nroom = 1\n");
    session = new Session(new SetupFile(file, plugins), plugins, folder);
    cursor = session.cursor();

    session.openBench();
    Await.until(() -> session.trouble().isPresent());
    assertThat(session.trouble().orElseThrow()).contains("team.toml:2", "roomy");
    session.simulate(() -> Setup.DEFAULT);
    session.setup().use(Slot.PLANNER, "rrt");
    shown(now -> now.robots().size() == 12);
  }

  @Test
  void aLiveRunIsRecordedAndItsReplayShowsTheSameCycles() throws IOException {
    try (var radio = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      Logs.withOneGoal(folder);
      Files.writeString(
          session.setup().path(),
          """
          team = 'yellow'
          vision = { use = 'log', file = 'goal.log.gz' }
          referee = { use = 'fixed' }
          radio = { use = 'ssl-sim', address = '127.0.0.1:%d' }
          """
              .formatted(radio.getLocalPort()));
      session.setup().reload();
      session.goLive();
      Snapshot live =
          shown(
              now ->
                  now.robots().size() == 12 && now.report(TeamColor.YELLOW).orElseThrow().ticked());
      session.simulate(() -> Setup.DEFAULT);
      Await.until(
          () ->
              session.journal().after(0).stream()
                  .anyMatch(entry -> entry.source().equals("recording")));
      try (Stream<Path> recordings = Files.list(session.recordings())) {
        session.replay(recordings.findFirst().orElseThrow());
      }
      Await.until(() -> session.mode() == Mode.REPLAY && session.idleBecause().isEmpty());
      cursor.seek(live.time());
      Snapshot replayed = shown(now -> now.time() == live.time());
      assertThat(session.watch().team()).isEqualTo(TeamColor.YELLOW);
      assertThat(replayed.robots()).hasSize(12);
      assertThat(replayed.report(TeamColor.YELLOW).orElseThrow().tree().active())
          .isNotEmpty()
          .isEqualTo(live.report(TeamColor.YELLOW).orElseThrow().tree().active());
    }
  }

  @Test
  void aFileThatIsNoLogIsRefusedInWords() throws IOException {
    session.replay(Files.writeString(folder.resolve("notes.log"), "Bring spare wheels."));
    Await.until(() -> session.trouble().isPresent());
    assertThat(session.trouble().orElseThrow()).contains("notes.log").doesNotContain("Exception");
  }

  private Snapshot simulate() {
    session.simulate(() -> Setup.DEFAULT);
    // The first order is carried out once the teams have had their first look.
    Await.until(() -> session.idleBecause().isEmpty());
    var ready = new CompletableFuture<Double>();
    session.onControlThread(backstage -> ready.complete(backstage.match().orElseThrow().time()));
    Await.until(ready::isDone);
    return shown(now -> now.time() == ready.join());
  }

  private Snapshot shown(Predicate<Snapshot> test) {
    Await.until(() -> test.test(cursor.refresh()), () -> session.journal().after(0).toString());
    return cursor.shown();
  }
}
