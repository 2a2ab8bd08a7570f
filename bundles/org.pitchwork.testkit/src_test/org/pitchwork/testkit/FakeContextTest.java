package org.pitchwork.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.geometry.Vec2;

class FakeContextTest {
  @Test
  void aSeedDecidesItsRandomNumbers() {
    assertThat(new FakeContext().withSeed(7).random().nextLong())
        .isEqualTo(new FakeContext().withSeed(7).random().nextLong())
        .isNotEqualTo(new FakeContext().random().nextLong());
  }

  @Test
  void aStageGetsTheGivenRobot() {
    var wide = new RobotSpec(0.4, 0, 0, 0, RobotSpec.SSL.limits());
    assertThat(new FakeContext().withRobot(wide).robot()).isEqualTo(wide);
  }

  @Test
  void drawingsAreKeptWhileWatchedUntilTheClockMoves() {
    var context = new FakeContext();
    context.layer("notes").label(Vec2.ZERO, "unseen", Color.WHITE);
    context.watchingLayers().layer("notes").label(Vec2.ZERO, "seen", Color.WHITE);
    assertThat(context.drawings().get("notes")).hasSize(1);
    context.advance(0.1);
    assertThat(context.drawings()).isEmpty();
  }
}
