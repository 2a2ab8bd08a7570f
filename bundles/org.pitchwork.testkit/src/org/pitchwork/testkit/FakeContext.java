package org.pitchwork.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.random.RandomGenerator;
import org.pitchwork.api.drawing.Drawing;
import org.pitchwork.api.drawing.Gauge;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.api.stage.Status;
import org.pitchwork.api.world.RobotSpec;
import org.pitchwork.api.world.TeamColor;
import org.pitchwork.core.plugin.Clock;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.core.plugin.Settings;

/**
 * A stage's surroundings in a test: a clock that the test moves, and a record of what the stage
 * draws and reports.
 *
 * <pre>{@code
 * var context = new FakeContext().set(MyPlannerFactory.STEP, 0.2);
 * PathPlanner planner = new MyPlannerFactory().create(context);
 * }</pre>
 */
public final class FakeContext implements StageContext {
  private final Map<String, List<Drawing>> layers = new TreeMap<>();
  private final Map<String, Double> values = new TreeMap<>();
  private final List<Status> reports = new CopyOnWriteArrayList<>();
  private Settings settings = Settings.defaults();
  private RandomGenerator random = new SplittableRandom(1);
  private TeamColor team = TeamColor.BLUE;
  private RobotSpec robot = RobotSpec.SSL;
  private boolean watching;
  private volatile double now;

  /** Gives a setting a value, as a setup file would. */
  public <T> FakeContext set(Setting<T> setting, T value) {
    settings = settings.with(setting, value);
    return this;
  }

  public FakeContext withSeed(long seed) {
    random = new SplittableRandom(seed);
    return this;
  }

  public FakeContext withTeam(TeamColor color) {
    team = color;
    return this;
  }

  public FakeContext withRobot(RobotSpec spec) {
    robot = spec;
    return this;
  }

  /** Makes every layer wanted from now on. */
  public FakeContext watchingLayers() {
    watching = true;
    return this;
  }

  /** Moves the clock, which starts at 0, and wipes the layers as a new cycle does. */
  public synchronized void advance(double seconds) {
    now += seconds;
    layers.clear();
  }

  /** Returns what was drawn since the clock last moved, by layer. */
  public Map<String, List<Drawing>> drawings() {
    return new TreeMap<>(layers);
  }

  /** Returns the last value of each gauge. */
  public Map<String, Double> values() {
    return new TreeMap<>(values);
  }

  /** Returns every status that was reported, oldest first. */
  public List<Status> reports() {
    return List.copyOf(reports);
  }

  /** Returns the last status that was reported. */
  public Status status() {
    return reports.isEmpty() ? Status.OK : reports.get(reports.size() - 1);
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public Clock clock() {
    return () -> now;
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public double period() {
    return 1.0 / 60;
  }

  @Override
  public TeamColor team() {
    return team;
  }

  @Override
  public RobotSpec robot() {
    return robot;
  }

  @Override
  public void report(Status status) {
    reports.add(status);
  }

  @Override
  public Layer layer(String name) {
    return new Layer() {
      @Override
      public boolean wanted() {
        return watching;
      }

      @Override
      public void draw(Drawing drawing) {
        if (watching) {
          layers.computeIfAbsent(name, unused -> new ArrayList<>()).add(drawing);
        }
      }
    };
  }

  @Override
  public Gauge gauge(String name, String unit) {
    return value -> values.put(name, value);
  }
}
