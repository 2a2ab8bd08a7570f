package org.pitchwork.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.control.AvoidanceControllerFactory;
import org.pitchwork.api.control.MotionControllerFactory;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.planning.PathPlannerFactory;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.api.stage.Received;
import org.pitchwork.api.tracking.Estimate;
import org.pitchwork.api.tracking.WorldTracker;
import org.pitchwork.api.tracking.WorldTrackerFactory;
import org.pitchwork.api.vision.VisionPacket;
import org.pitchwork.api.world.Ball;
import org.pitchwork.core.plugin.Plugin;
import org.pitchwork.geometry.Twist;
import org.pitchwork.geometry.Vec2;

/** The contracts must catch the faults that new plugins have. */
class ContractsTest {
  private interface Named extends Plugin {
    @Override
    default String id() {
      return "faulty";
    }

    @Override
    default String description() {
      return "Has a fault.";
    }
  }

  private interface Planners extends Named, PathPlannerFactory {}

  private interface Controllers extends Named, MotionControllerFactory {}

  private interface Trackers extends Named, WorldTrackerFactory {}

  private interface Avoiders extends Named, AvoidanceControllerFactory {}

  @Test
  void aPlannerThatIgnoresObstaclesBreaksIt() {
    Planners straight =
        context -> request -> new PlanResult.Found(Path.of(request.start(), request.goal()));
    assertBreaks(straight, "It goes round one robot", "It makes up no path through a wall");
  }

  @Test
  void aPlannerThatThrowsBreaksIt() {
    Planners throwing =
        context ->
            request -> {
              throw new IllegalStateException("too hard");
            };
    assertBreaks(throwing, "it threw java.lang.IllegalStateException: too hard");
  }

  @Test
  void stateSharedBetweenPlannersBreaksIt() {
    int[] calls = {0};
    Planners sharing =
        context ->
            request -> new PlanResult.Found(Path.of(request.start(), new Vec2(calls[0]++, 0)));
    assertBreaks(sharing, "two runs differ");
  }

  @Test
  void aControllerThatSpeedsBreaksIt() {
    Controllers speeding = context -> request -> Twist.of(2, 0, 0);
    assertBreaks(speeding, "is beyond");
  }

  @Test
  void aTrackerThatKnowsTheBallMustKnowBothTeams() {
    Trackers ballOnly = context -> seeingOnlyTheBall();
    assertBreaks(ballOnly, "It follows our robot", "It follows opponents and the ball, or neither");
  }

  @Test
  void avoidanceThatNeverMovesBreaksIt() {
    Avoiders frozen = context -> (request, wanted) -> Twist.ZERO;
    assertBreaks(frozen, "It lets a robot reach a free goal");
  }

  private static WorldTracker seeingOnlyTheBall() {
    return new WorldTracker() {
      private Optional<Estimate> latest = Optional.empty();

      @Override
      public void observe(Received<VisionPacket> packet) {
        latest =
            packet
                .message()
                .frame()
                .map(
                    frame ->
                        new Estimate(
                            frame.capturedAt(),
                            Optional.of(Ball.restingAt(frame.balls().get(0).position())),
                            List.of()));
      }

      @Override
      public Optional<Estimate> latest() {
        return latest;
      }
    };
  }

  private static void assertBreaks(Plugin plugin, String... words) {
    assertThatThrownBy(() -> Contracts.verify(plugin))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll(words);
  }
}
