package org.pitchwork.recording.survey;

import java.util.function.Consumer;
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

/** The context of a stage that runs outside a team, where nobody looks at its drawings. */
public record QuietContext(
    Setup setup, Settings settings, Clock clock, RandomGenerator random, Consumer<Status> reports)
    implements StageContext {
  private static final Layer UNSEEN =
      new Layer() {
        @Override
        public boolean wanted() {
          return false;
        }

        @Override
        public void draw(Drawing drawing) {}
      };

  @Override
  public double period() {
    return setup.period();
  }

  @Override
  public TeamColor team() {
    return setup.team();
  }

  @Override
  public RobotSpec robot() {
    return setup.robot();
  }

  @Override
  public void report(Status status) {
    reports.accept(status);
  }

  @Override
  public Layer layer(String name) {
    return UNSEEN;
  }

  @Override
  public Gauge gauge(String name, String unit) {
    return value -> {};
  }
}
