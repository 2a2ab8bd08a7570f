package org.pitchwork.runtime.stage;

import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.core.plugin.Settings;
import org.pitchwork.runtime.plugins.Slot;

/**
 * The context of one stage in a running team.
 *
 * @param suffix tells the stages of different robots apart; empty for a stage of the whole team
 */
record HostedContext(
    Host host,
    Slot<?> slot,
    Recipe<?> recipe,
    String suffix,
    RandomGenerator random,
    Consumer<Status> reports)
    implements StageContext {

  @Override
  public Settings settings() {
    return recipe.settings();
  }

  @Override
  public Clock clock() {
    return host.clock();
  }

  @Override
  public double period() {
    return recipe.period();
  }

  @Override
  public TeamColor team() {
    return recipe.team();
  }

  @Override
  public RobotSpec robot() {
    return recipe.robot();
  }

  @Override
  public void report(Status status) {
    reports.accept(status);
  }

  @Override
  public Layer layer(String name) {
    return host.board().layer(name, slot.equals(Slot.VISION) || slot.equals(Slot.TRACKER));
  }

  @Override
  public Gauge gauge(String name, String unit) {
    return host.board().gauge(name + suffix, unit);
  }
}
