package org.pitchwork.core.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NearMatchTest {
  @ParameterizedTest
  @CsvSource({
    "sped, speed",
    "lwo, low",
    "msecs, msec",
    "max_sped, max-speed",
    "maxspeed, max_speed",
    "SEQUENCE, Sequence",
    "ReactiveSequnce, ReactiveSequence",
    "--durations, --duration",
    "gaol2, goal2"
  })
  void suggestsWhatASlipSpoilt(String typed, String meant) {
    assertThat(NearMatch.closest(typed, List.of(meant))).contains(meant);
  }

  @ParameterizedTest
  @CsvSource({
    "sec, msec",
    "delay_sec, delay_msec",
    "radius_mm, radius",
    "angle-deg, angle-rad",
    "min_speed, max_speed",
    "goal_y, goal_x",
    "kp, ki",
    "robot3, robot2",
    "Switch7, Switch6",
    "unlocked, locked",
    "IsNotReadyToDock, IsReadyToDock",
    "SpeedController, RateController",
    "decel, accel"
  })
  void neverSuggestsANameThatMeansSomethingElse(String typed, String other) {
    assertThat(NearMatch.closest(typed, List.of(other))).isEmpty();
  }
}
