package org.pitchwork.example.drills;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pitchwork.api.world.TeamColor.BLUE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.testkit.Contracts;
import org.pitchwork.testkit.scenario.Scenario;

class DrillsTest {
  @Test
  void keepsTheLibrarysContract() {
    Contracts.verify(new DrillNodes());
  }

  @Test
  void aCourseClosesWithoutACorner() {
    var course = new Course(List.of(0.0, 1.0, 1.0, 0.0), List.of(0.0, 0.0, 1.0, 1.0));

    assertThat(course.at(2).distanceTo(new Vec2(1, 1))).isLessThan(1e-9);
    assertThat(course.slope(-0.01).distanceTo(course.slope(0.01))).isLessThan(0.1);
  }

  @Test
  void aRepeatedPointIsNamed() {
    assertThatThrownBy(() -> new Course(List.of(0.0, 1.0, 1.0), List.of(0.0, 0.0, 0.0)))
        .hasMessageContaining("point 3 repeats");
  }

  @Test
  void theFigureOfEightPassesBothOfItsEnds() {
    drill("figure-eight.xml")
        .eventually("blue 1 within 0.1 of -2 1.4")
        .eventually("blue 1 within 0.1 of -2 -1.4")
        .verify();
  }

  @Test
  void theCarouselTakesEveryRobotRound() {
    drill("carousel.xml")
        .robot(BLUE, 2, -1, -1, 0)
        .eventually("blue 1 within 0.1 of 0 -1.5")
        .eventually("blue 2 within 0.1 of 0 1.5")
        .verify();
  }

  private static Scenario drill(String tree) {
    return new Scenario(new DrillNodes())
        .team(BLUE, "tree = 'drills:" + tree + "'")
        .robot(BLUE, 1, -1, 1, 0)
        .command("force-start")
        .within(15);
  }
}
