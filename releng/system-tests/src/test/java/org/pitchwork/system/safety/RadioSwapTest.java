package org.pitchwork.system.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pitchwork.runtime.RadioBench;
import org.pitchwork.runtime.plugins.Slot;
import org.pitchwork.runtime.setup.Setup;
import org.pitchwork.runtime.setup.SetupKeys;

class RadioSwapTest {
  private final StubbornRobots second = new StubbornRobots("second", false);
  private Sprint sprint;

  @BeforeEach
  void getGoing(@TempDir Path folder) {
    sprint = Sprint.atSpeed(folder);
  }

  @Test
  void theOldRadioStopsItsRobotsAndClosesBeforeTheNewOneStartsDisarmed() {
    sprint.plugins.add(second);
    choose("second");
    sprint.assertBrakes("changing the radio");
    assertThat(second.events).isEmpty();
    sprint.until(() -> !second.events.isEmpty());
    assertThat(sprint.robots.events).containsExactly("open", "close");
    sprint.run(1);
    assertThat(sprint.report.braking()).contains("disarmed");
    sprint.team.interlock().arm();
    sprint.until(() -> second.topSpeed() > 0);
  }

  @Test
  void aRadioWhoseBundleStopsStillStopsItsRobotsAndItsSuccessorTakesOver() {
    sprint.plugins.remove(sprint.plugins.require(Slot.RADIO, "first"));
    sprint.assertBrakes("changing the radio");
    sprint.run(1);
    assertThat(sprint.robots.events).containsExactly("open", "close");
    assertThat(sprint.report.braking()).contains("the radio plugin 'first' is gone");
    sprint.plugins.add(sprint.robots);
    sprint.assertDrivesAgain();
  }

  @Test
  void theFallbackTakesOverOnceItIsThereAndGivesWayAgain() {
    Setup setup = sprint.team.setup();
    var safety = setup.safety().with(SetupKeys.FALLBACK_RADIO, "second:here");
    sprint.team.apply(
        new Setup(
            setup.top(), setup.robot(), setup.kicker(), safety, setup.choices(), setup.nodes()));
    sprint.plugins.remove(sprint.plugins.require(Slot.RADIO, "first"));
    sprint.run(2);
    sprint.plugins.add(second);
    sprint.until(() -> !second.last.isEmpty());
    sprint.plugins.add(sprint.robots);
    sprint.assertDrivesAgain();
    assertThat(second.events).containsExactly("open", "close");
  }

  @Test
  void aRadioThatCannotOpenIsReportedAndTriedAgain() {
    second.refusing = true;
    sprint.plugins.add(second);
    choose("second");
    sprint.run(2);
    assertThat(sprint.report.braking()).contains("the radio 'second' failed: the port is busy");
    second.refusing = false;
    sprint.until(() -> !second.last.isEmpty());
  }

  @Test
  void aChangeThatIsTakenBackInTimeKeepsTheRadio() {
    sprint.plugins.add(second);
    choose("second");
    sprint.run(0.2);
    choose("first");
    sprint.until(() -> sprint.report.braking().isEmpty());
    assertThat(sprint.robots.events).containsExactly("open");
  }

  @Test
  void aRealRadioRefusesACycleThatIsSlowerThanTheRobotsWatchdogs() {
    Setup slow = Setup.parse("rate = 9\nradio.use = 'udp'", sprint.plugins);

    assertThatThrownBy(() -> new RadioBench(slow, sprint.plugins))
        .hasMessageContaining("need 10 commands a second");
  }

  private void choose(String radio) {
    sprint.team.apply(sprint.team.setup().withLink(Slot.RADIO, radio, sprint.plugins));
  }
}
