package org.pitchwork.cli.plan;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.pitchwork.api.drawing.Drawing;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.runtime.setup.Setup;

/**
 * The surroundings of a planner that is asked one question, outside any team.
 *
 * @param drawings takes what is drawn on all layers, if anyone wants it
 */
public record SceneContext(
    Settings settings, RandomGenerator random, Optional<List<Drawing>> drawings)
    implements StageContext, Layer {
  @Override
  public Clock clock() {
    return () -> 0;
  }

  @Override
  public double period() {
    return Setup.DEFAULT.period();
  }

  @Override
  public TeamColor team() {
    return Setup.DEFAULT.team();
  }

  @Override
  public RobotSpec robot() {
    return Setup.DEFAULT.robot();
  }

  @Override
  public void report(Status status) {
    // A planner's answer already says why it failed.
  }

  @Override
  public Layer layer(String name) {
    return this;
  }

  @Override
  public Gauge gauge(String name, String unit) {
    return value -> {};
  }

  @Override
  public boolean wanted() {
    return drawings.isPresent();
  }

  @Override
  public void draw(Drawing drawing) {
    drawings.ifPresent(list -> list.add(drawing));
  }
}
