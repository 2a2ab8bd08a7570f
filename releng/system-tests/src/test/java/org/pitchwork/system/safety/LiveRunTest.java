package org.pitchwork.system.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pitchwork.runtime.LiveRun;
import org.pitchwork.runtime.Rehearsal;
import org.pitchwork.runtime.report.CycleReport;
import org.pitchwork.system.Await;

/** Real threads, with a simulator that moves one frame for each packet and so ignores real time. */
@Timeout(120)
class LiveRunTest {
  private final List<String> hangs = new CopyOnWriteArrayList<>();
  private final List<CycleReport> reports = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Object> wakeUp = new CompletableFuture<>();
  private Sprint sprint;
  private LiveRun run;

  @BeforeEach
  void getGoing(@TempDir Path folder) {
    sprint = Sprint.atSpeed(folder);
    sprint.robots.onPacket = sprint::advance;
    run = new LiveRun(sprint.team, reports::add, hangs::add);
  }

  @AfterEach
  void freeTheHungThread() {
    wakeUp.complete("");
  }

  @Test
  void whenTheTimeIsUpStopsRepeatUntilTheRobotsStand() {
    assertThat(run.run(0.05)).isTrue();
    assertStoodAndClosed();
  }

  @Test
  void soTheyDoWithoutVision() {
    sprint.blind = true;
    assertThat(run.run(0.05)).isTrue();
    assertStoodAndClosed();
  }

  @Test
  void soTheyDoWhenTheProgramItselfFails() {
    var failing = new LiveRun(sprint.team, report -> List.of().get(0), hangs::add);
    assertThatThrownBy(() -> failing.run(60)).isInstanceOf(IndexOutOfBoundsException.class);
    assertStoodAndClosed();
  }

  @ParameterizedTest
  @ValueSource(strings = {"planner.plan", "radio.poll"})
  void theWatchdogStopsThemDuringAHangWhoseLateCommandsAreDropped(String method) {
    hangOnceIn(method);
    CompletableFuture<Boolean> ended = CompletableFuture.supplyAsync(() -> run.run(100));
    Await.until(() -> sprint.trueSpeed() < 0.01 && !hangs.isEmpty());
    assertThat(reports).isEmpty();
    assertThat(hangs.get(0)).contains("the cycle hangs in", "hangOnceIn");
    wakeUp.complete("");
    Await.until(() -> sprint.trueSpeed() > 0.3);
    assertThat(reports.get(0).braking()).contains("a cycle took too long");
    assertThat(reports.get(0).commands()).allMatch(c -> c.velocity().linear().length() == 0);
    run.stop();
    assertThat(ended.join()).isTrue();
    assertStoodAndClosed();
  }

  @Test
  void aRunEndsAndFreesItsRadioThoughAStageNeverReturns() {
    hangOnceIn("controller.control");
    sprint.saboteur.spoil(
        "planner.plan",
        result -> {
          run.stop();
          return result;
        });
    assertThat(run.run(100)).isFalse();
    assertStoodAndClosed();
  }

  @Test
  void aRehearsalRunsEveryStageAndOpensNoLink() {
    var called = new TreeSet<String>();
    List<String> methods =
        List.of(
            "tracker.predict",
            "planner.plan",
            "controller.control",
            "avoidance.avoid",
            "drive.toWheels");
    for (String method : methods) {
      sprint.saboteur.spoil(
          method,
          result -> {
            called.add(method);
            return result;
          });
    }

    Rehearsal.of(sprint.team.setup(), sprint.plugins);

    assertThat(called).containsAll(methods);
    assertThat(sprint.robots.events).containsExactly("open");
  }

  private void hangOnceIn(String method) {
    var first = new AtomicBoolean(true);
    sprint.saboteur.spoil(
        method,
        result -> {
          if (first.getAndSet(false)) {
            wakeUp.join();
          }
          return result;
        });
  }

  private void assertStoodAndClosed() {
    assertThat(sprint.robots.topSpeed()).isZero();
    assertThat(sprint.trueSpeed()).isLessThan(0.01);
    List<String> events = sprint.robots.events;
    assertThat(events).filteredOn("close"::equals).hasSize(events.size() / 2).isNotEmpty();
  }
}
