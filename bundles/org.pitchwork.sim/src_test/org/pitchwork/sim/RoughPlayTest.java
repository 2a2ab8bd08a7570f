package org.pitchwork.sim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pitchwork.api.radio.Kick;
import org.pitchwork.api.world.Ball;
import org.pitchwork.api.world.Robot;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.sim.physics.Truth;

class RoughPlayTest {
  /** Twelve robots ram the ball into a corner, kicking and dribbling at random. */
  @Property(tries = 12, seed = "1")
  void nothingIsSqueezedThroughAnythingElse(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    var drill = new Drill();
    drill.ball(4.4, 2.9, 0, 0);
    var puppets = new ArrayList<Drill.Puppet>();
    for (int i = 0; i < 12; i++) {
      Drill.Puppet puppet =
          drill.robot(TeamColor.values()[i % 2], i, 2 + i * 0.2, random.nextDouble(1, 2.5), i);
      puppets.add(random.nextBoolean() ? puppet.dribbles() : puppet.kicks(Kick.flat(6)));
    }
    drill.sim.watch(RoughPlayTest::check);
    for (int frame = 0; frame < 300; frame++) {
      for (Drill.Puppet puppet : puppets) {
        Vec2 way = puppet.ballInOwnFrame().withLength(3);
        puppet.drives(way.x(), way.y(), 5 * way.direction().radians());
      }
      drill.run(Simulator.FRAME);
    }
  }

  private static void check(Truth truth) {
    var walls = new Rectangle(-4.8, -3.3, 4.8, 3.3);
    Ball ball = truth.ball();
    assertThat(walls.distanceTo(ball.position())).isLessThan(-0.02);
    assertThat(ball.speed()).isLessThan(9);
    double toWall = Double.POSITIVE_INFINITY;
    double toBall = Double.POSITIVE_INFINITY;
    double toRobot = Double.POSITIVE_INFINITY;
    for (Robot robot : truth.robots()) {
      toWall = Math.min(toWall, -walls.distanceTo(robot.position()));
      toBall = Math.min(toBall, robot.position().distanceTo(ball.position()));
      for (Robot other : truth.robots()) {
        if (other.id() != robot.id()) {
          toRobot = Math.min(toRobot, robot.position().distanceTo(other.position()));
        }
      }
    }
    assertThat(toWall).isGreaterThan(0.074);
    assertThat(toBall).isGreaterThan(0.08);
    assertThat(toRobot).isGreaterThan(0.16);
  }
}
