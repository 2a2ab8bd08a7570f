package org.pitchwork.example.roomy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pitchwork.api.world.TeamColor.BLUE;
import static org.pitchwork.api.world.TeamColor.YELLOW;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchwork.api.planning.PlanRequest;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Shape;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.testkit.Contracts;
import org.pitchwork.testkit.FakeContext;
import org.pitchwork.testkit.scenario.Scenario;

class RoomyPlannerTest {
  private final RoomyPlannerFactory factory = new RoomyPlannerFactory();

  @Test
  void keepsThePlannersContract() {
    Contracts.verify(factory);
  }

  @Test
  void takesANarrowGapOnlyWhenRoomIsWorthNothing() {
    List<Shape> gap =
        List.of(new Rectangle(-0.5, 0.13, 0.5, 0.5), new Rectangle(-0.5, -0.5, 0.5, -0.13));
    var request =
        new PlanRequest(new Vec2(-2, 0), new Vec2(2, 0), new Rectangle(-3, -3, 3, 3), 0.1, gap);

    assertThat(length(new FakeContext().set(RoomyPlannerFactory.PRICE, 0.0), request)).isEqualTo(4);
    assertThat(length(new FakeContext(), request)).isBetween(4.3, 4.9);
  }

  @Test
  void bringsAStrikerRoundOpponentsToScore() {
    new Scenario(factory)
        .team(BLUE, "planner.use = 'roomy'")
        .robot(BLUE, 1, -2, 0, 0)
        .robot(YELLOW, 1, 0, 0.15, 0)
        .robot(YELLOW, 2, 0, -0.15, 0)
        .ball(2.5, 0)
        .command("force-start")
        .always("no foul by blue")
        .eventually("goal by blue")
        .verify();
  }

  private double length(FakeContext context, PlanRequest request) {
    return ((PlanResult.Found) factory.create(context).plan(request)).path().length();
  }
}
