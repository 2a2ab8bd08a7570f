package org.pitchwork.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.base.protocol.Reports;
import org.pitchwork.core.input.InputException;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.testkit.FakeContext;

class BaseTrackerTest {
  private final FakeContext context = new FakeContext().set(BaseTracker.LASERS, 1);
  private final WorldTracker tracker = new BaseTrackerFactory().create(context);

  private void hear(String lines) {
    tracker.observe(
        new Received<>(
            context.clock().now(), Reports.read("pitchwork-base 1\r\n" + lines, context.team())));
  }

  @Test
  void aHitWithinRangeBecomesACircleInTheWorldUntilBeamsPassThroughIt() {
    hear("pose 0 1 2 1.5707963\nscan 0 0.2 0 0 -0.1 0.1 inf 1 3");
    assertThat(tracker.obstacles()).hasSize(1);
    assertThat(tracker.obstacles().get(0).centre().distanceTo(new Vec2(1, 3.2))).isLessThan(1e-6);

    hear("scan 0 0.2 0 0 -0.1 0.1 nan nan inf");
    assertThat(tracker.obstacles()).hasSize(1);

    hear("scan 0 0.2 0 0 0.1 -0.1 inf inf inf");
    assertThat(tracker.obstacles()).isEmpty();
  }

  @Test
  void aHitOnAKnownObstacleAddsNothing() {
    hear("pose 0 0 0 0\nknown 2 0 1\nscan 0 0 0 0 0 0.1 0.99");
    assertThat(tracker.obstacles()).singleElement().matches(circle -> circle.radius() > 1);
  }

  @Test
  void aLaserThatSendsOnlyFaultsIsSilent() {
    hear("pose 0 0 0 0\nscan 0 0 0 0 0 0.1 inf inf");
    context.advance(1);
    hear("pose 1 0 0 0\nscan 0 0 0 0 0 0.1 nan 0");
    assertThat(tracker.latest().orElseThrow().robots().get(0).unseenFor()).isEqualTo(1);
    assertThat(context.status().reason()).contains("laser 0 is silent");
  }

  @Test
  void aDatagramMayReachItsLimitsButNotPassThem() {
    String scan = "scan 0 0 0 0 0 0.001";
    Map<Integer, IntFunction<String>> limits =
        Map.of(
            4096, count -> scan + " 1".repeat(count),
            1000, count -> "known" + " 9 9 1".repeat(count),
            16, count -> (scan + " 1\n").repeat(count),
            1_000_000, metres -> "goal " + metres + " 0 0");
    limits.forEach(
        (most, lines) -> {
          hear("pose 0 0 0 0\n" + lines.apply(most));
          assertThatThrownBy(() -> hear(lines.apply(most + 1)))
              .hasMessageContaining("limit of " + most);
        });
  }

  @Test
  void theNearestCirclesAreKeptWhenThereAreTooMany() {
    for (int place = 0; place < 8; place++) {
      hear("pose " + place + " " + 10 * place + " 0 0\nscan 0 0 0 0 0 0.05" + " 2.4".repeat(120));
    }

    assertThat(tracker.obstacles()).hasSize(400).allMatch(circle -> circle.centre().x() > 35);
  }

  @Test
  void aLatePoseIsIgnored() {
    hear("pose 1700000000.5 1 0 0");
    hear("pose 1700000000.4 2 0 0");
    assertThat(tracker.latest().orElseThrow().robots().get(0).position().x()).isEqualTo(1);
  }

  @Test
  void aDatagramWithAnyFaultIsRefusedWhole() {
    for (String line :
        List.of("pose 0 nan 0 0", "goal 1 2", "goal 1,5 2 0", "known 1 2", "scan 0", "go")) {
      assertThatThrownBy(() -> hear("pose 0 0 0 0\n" + line))
          .as(line)
          .isInstanceOf(InputException.class);
    }
    assertThat(tracker.latest()).isEmpty();
  }
}
