package org.pitchwork.runtime.roster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class StrikesTest {
  @Test
  void aFailedPartGetsAnotherChanceEverMoreRarelyUntilItWorks() {
    var strikes = new Strikes();
    strikes.failed(0);
    assertThat(strikes.isOut(0)).isFalse();

    strikes.failed(1);
    assertThat(List.of(strikes.isOut(30), strikes.isOut(32))).containsExactly(true, false);

    strikes.failed(40);
    assertThat(List.of(strikes.isOut(99), strikes.isOut(101))).containsExactly(true, false);

    strikes.worked();
    strikes.failed(110);
    assertThat(strikes.isOut(110)).isFalse();
  }
}
