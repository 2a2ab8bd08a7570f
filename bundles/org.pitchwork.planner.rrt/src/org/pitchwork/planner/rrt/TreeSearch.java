package org.pitchwork.planner.rrt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.pitchwork.api.drawing.Color;
import org.pitchwork.api.drawing.Layer;
import org.pitchwork.api.planning.Path;
import org.pitchwork.api.planning.PlanResult;
import org.pitchwork.api.planning.PlanResult.Reason;
import org.pitchwork.api.stage.StageContext;
import org.pitchwork.core.plugin.Setting;
import org.pitchwork.geometry.Rectangle;
import org.pitchwork.geometry.Vec2;
import org.pitchwork.motion.support.space.Enclosure;
import org.pitchwork.motion.support.space.FreeSpace;
import org.pitchwork.motion.support.space.Search;
import org.pitchwork.motion.support.space.Smoothing;
import org.pitchwork.motion.support.space.SteadyPlanner;

/** What the random-tree planners share: the bound on work, stepping, smoothing and drawing. */
abstract class TreeSearch implements Search {
  static final Setting<Double> STEP =
      Setting.number("step", 1, "How far the tree grows at a time.").unit("m").range(0.01, 100);
  static final Setting<Double> GOAL_BIAS =
      Setting.number("goal-bias", 0.4, "The share of samples that are the goal itself.")
          .range(0, 0.95);
  static final Setting<String> SMOOTHING =
      Setting.choice(
          "smoothing",
          List.of("tight", "skip", "off"),
          "'skip' goes to the farthest waypoint in sight; 'tight' then pulls the path taut.");
  static final Setting<Integer> SAMPLES =
      Setting.integer("max-samples", 1_000_000, "The bound on work for the first plan.")
          .range(1, 10_000_000);
  static final Setting<Integer> REPLAN_SAMPLES =
      Setting.integer("max-replan-samples", 2000, "The bound on work for each later plan.")
          .range(1, 10_000_000);

  /** Most searches end sooner than this, and so never pay for the proof that there is no way. */
  private static final int SAMPLES_BEFORE_DOUBT = 500;

  /** A finer step than this share of the map's diagonal would unbalance the k-d tree. */
  private static final double FINEST_STEP = 1.0 / 2000;

  /** Metres; the setting, unless that is too fine for the map being searched. */
  double step;

  final RandomGenerator random;

  final Layer treeLayer;
  private final Layer rawLayer;
  private final double chosenStep;
  private final String smoothing;
  private final int firstSamples;
  private final int laterSamples;

  /** One search under way. */
  interface Growth {
    /** Draws up to {@code samples} more samples to find a path. */
    Optional<Path> grow(int samples);

    void draw();
  }

  TreeSearch(String id, StageContext context) {
    random = context.random();
    chosenStep = context.settings().get(STEP);
    smoothing = context.settings().get(SMOOTHING);
    firstSamples = context.settings().get(SAMPLES);
    laterSamples = context.settings().get(REPLAN_SAMPLES);
    treeLayer = context.layer(id + "/tree");
    rawLayer = context.layer(id + "/raw path");
  }

  /** Returns the settings that this class reads, with a planner's own among them. */
  static List<Setting<?>> settingsWith(Setting<?>... own) {
    var all = new ArrayList<Setting<?>>(List.of(STEP));
    all.addAll(List.of(own));
    all.addAll(List.of(SMOOTHING, SAMPLES, REPLAN_SAMPLES, SteadyPlanner.STICKINESS));
    return List.copyOf(all);
  }

  abstract Growth begin(FreeSpace space);

  @Override
  public final PlanResult find(FreeSpace space, boolean again) {
    int samples = again ? laterSamples : firstSamples;
    List<Vec2> corners = space.request().bounds().corners();
    step = Math.max(chosenStep, FINEST_STEP * corners.get(0).distanceTo(corners.get(2)));
    Growth growth = begin(space);
    Optional<Path> raw = growth.grow(Math.min(samples, SAMPLES_BEFORE_DOUBT));
    boolean walled = raw.isEmpty() && Enclosure.separatesStartFromGoal(space);
    if (raw.isEmpty() && !walled) {
      raw = growth.grow(Math.max(0, samples - SAMPLES_BEFORE_DOUBT));
    }
    growth.draw();
    if (raw.isEmpty()) {
      return new PlanResult.NoPath(walled ? Reason.UNREACHABLE : Reason.WORK_LIMIT);
    }
    rawLayer.line(raw.get().points(), Color.ORANGE);
    return new PlanResult.Found(
        switch (smoothing) {
          case "tight" -> Smoothing.pullTight(space, raw.get());
          case "skip" -> Smoothing.skipWaypoints(space, raw.get());
          default -> raw.get();
        });
  }

  final Vec2 anywhere(FreeSpace space) {
    Rectangle bounds = space.request().bounds();
    return new Vec2(
        bounds.minX() + random.nextDouble() * (bounds.maxX() - bounds.minX()),
        bounds.minY() + random.nextDouble() * (bounds.maxY() - bounds.minY()));
  }

  /** Grows one step from a node towards a target; returns the new node, or none if blocked. */
  final int extend(FreeSpace space, Tree tree, int node, Vec2 target) {
    Vec2 from = tree.point(node);
    double distance = from.distanceTo(target);
    Vec2 to = distance > step ? from.interpolate(target, step / distance) : target;
    return distance > 0 && space.isFree(from, to) ? tree.add(to, node) : Tree.NONE;
  }
}
